## gallery: draw the README's pictures again
GALLERY_INPUT_hull := disk -n 150
GALLERY_INPUT_delaunay := uniform -n 120
GALLERY_INPUT_voronoi := uniform -n 80
GALLERY_INPUT_intersect := short:length=2.5 -n 45
.PHONY: gallery
gallery: $(PROGRAM)
	mkdir -p plots/gallery
	$(foreach problem,hull delaunay voronoi intersect,$(PROGRAM) gen $(GALLERY_INPUT_$(problem)) | \
	    $(PROGRAM) $(problem) -o /dev/null --plot plots/gallery/$(problem).svg &&) true
	rm -rf $(BUILD)/gallery && cp -r results/reference/amd-epyc-zen4-vm $(BUILD)/gallery
	$(PROGRAM) report $(BUILD)/gallery > /dev/null
	cp $(BUILD)/gallery/plots/figure-9-5-uniform.svg plots/four-hulls.svg
