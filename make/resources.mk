# Templates and experiments are built into the program, so it needs nothing from the checkout.
RESOURCES := $(sort $(wildcard harness/experiments/*.ini harness/*/*.html harness/cli/*.sbatch harness/book/*.csv plots/*.gp))
$(BUILD)/generated/resources.c: make/embed.sh $(RESOURCES)
	$(call step,EMBED) make/embed.sh $(RESOURCES) > $@
$(HARNESS): $(BUILD)/generated/resources.o
