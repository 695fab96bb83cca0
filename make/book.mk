## book: reproduce the book's tables quickly, and say where the report is
.PHONY: book
book: $(PROGRAM) | $(filter test,$(MAKECMDGOALS))
	@$(PROGRAM) book --quick
