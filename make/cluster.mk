## test-cluster: run `submit` on a private Slurm; needs root, and `make/setup.sh cluster`
.PHONY: test-cluster
test-cluster: $(PROGRAM) $(BUILD)/tests/plugins/unruly.so
	@tests/cluster.sh $^
