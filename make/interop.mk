# Checks against other programs. `make/setup.sh interop` installs them.

## test-interop: check the file formats against Qhull and GDAL
.PHONY: test-interop
test-interop: $(PROGRAM)
	@tests/interop/check.sh $(PROGRAM)
