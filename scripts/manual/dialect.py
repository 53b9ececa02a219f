"""A MkDocs hook for where the manual's Markdown, which is that of git hosts, differs from MkDocs's."""

import re


def on_page_markdown(markdown, **_):
    markdown = re.sub(r"(?m)^```output$", "```{.text .output .no-copy}", markdown)
    # Python-Markdown needs no backslash before a bar in a table's code, and would show it.
    return re.sub(
        r"(?m)^\|.*",
        lambda row: re.sub(r"`[^`]*`", lambda code: code[0].replace(r"\|", "|"), row[0]),
        markdown,
    )
