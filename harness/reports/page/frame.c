#include "reports/page/frame.h"

#include <stdlib.h>

static const char *const style_sheets[] = {"colours.css", "report.css", "map.css", "figures.css"};
static const char *const scripts[] = {"tables.js", "figures.js"};

void draft_begin(page *sheet, draft *held)
{
    *held = (draft){0};
    FILE *memory = open_memstream(&held->text, &held->size);
    if (!memory) {
        sheet->has_failed = !fail_memory(sheet->error);
        return;
    }
    held->html = sheet->html;
    sheet->html = memory;
}

/* The caller frees the text, which is null if nothing was held back. */
static char *take_text(page *sheet, draft *held)
{
    if (!held->html)
        return NULL;
    bool is_cut = ferror(sheet->html);
    if (fclose(sheet->html) != 0 || is_cut)
        sheet->has_failed = !fail_memory(sheet->error);
    sheet->html = held->html;
    return held->text;
}

void draft_end(page *sheet, draft *held, const char *before, const char *after)
{
    char *text = take_text(sheet, held);
    if (text && *text)
        fprintf(sheet->html, "%s%s%s", before, text, after);
    free(text);
}

void draft_end_as_warnings(page *sheet, draft *held)
{
    const size_t most_shown = 6;
    char *text = take_text(sheet, held);
    size_t count = 0;
    const char *rest = "";
    for (const char *at = text; at && (at = strstr(at, "<p>")); at++)
        rest = count++ == most_shown ? at : rest;
    if (count > 0) {
        fputs("<div class=warnings role=note>\n", sheet->html);
        fwrite(text, 1, strlen(text) - strlen(rest), sheet->html);
        if (*rest)
            fprintf(sheet->html, "<details><summary>%zu more</summary>\n%s</details>",
                    count - most_shown, rest);
        fputs("</div>\n", sheet->html);
    }
    free(text);
}

enum {
    TAG_LENGTH = sizeof "<h2>" - 1
};

/* Users' text is escaped, so whatever looks like a heading is one. */
static const char *next_heading(const char *html)
{
    for (; (html = strstr(html, "<h")); html++)
        if ((html[2] == '2' || html[2] == '3') && html[3] == '>')
            return html;
    return NULL;
}

static void put_contents(FILE *html, const char *body)
{
    size_t number = 0;
    fputs("<nav aria-labelledby=contents><h2 id=contents>Contents</h2>\n<dl>\n", html);
    for (const char *at = body; (at = next_heading(at)); at += TAG_LENGTH)
        fprintf(html, "<%s><a href=\"#part-%zu\">%.*s</a>\n", at[2] == '2' ? "dt" : "dd", ++number,
                (int)strcspn(at + TAG_LENGTH, "<"), at + TAG_LENGTH);
    fputs("</dl></nav>\n", html);
}

static void put_with_anchors(FILE *html, const char *body)
{
    size_t number = 0;
    for (const char *at; (at = next_heading(body)); body = at + TAG_LENGTH) {
        fwrite(body, 1, (size_t)(at - body), html);
        fprintf(html, "<h%c id=part-%zu>", at[2], ++number);
    }
    fputs(body, html);
}

static void put_body(page *sheet, const char *body, slot_filler *fill, const void *context)
{
    draft rest = {0};
    for (template form = {.rest = resource_text(body)}; next_slot(&form, sheet->html);) {
        if (is_slot(&form, "contents"))
            draft_begin(sheet, &rest);
        else
            fill(sheet, &form, context);
    }
    char *text = take_text(sheet, &rest);
    if (text) {
        put_contents(sheet->html, text);
        put_with_anchors(sheet->html, text);
    }
    free(text);
}

bool write_page(page *sheet, const char *body, slot_filler *fill, const void *context)
{
    output out;
    if (!output_open_in(&out, sheet->folder, REPORT_FILE, sheet->error))
        return false;
    sheet->html = out.file;
    if (sheet->styles.count == 0)
        palette_choose(&sheet->styles, sheet->all, 1);
    for (template form = {.rest = resource_text("frame.html")}; next_slot(&form, out.file);) {
        if (is_slot(&form, "style"))
            for (size_t i = 0; i < sizeof style_sheets / sizeof *style_sheets; i++)
                fputs(resource_text(style_sheets[i]), out.file);
        if (is_slot(&form, "body"))
            put_body(sheet, body, fill, context);
        /* As modules, so that the names of one cannot clash with another's. */
        if (is_slot(&form, "scripts"))
            for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++)
                fprintf(out.file, "<script type=module>\n%s</script>\n", resource_text(scripts[i]));
    }
    return output_close(&out, sheet->error) && !sheet->has_failed;
}
