"""Keeps text as text in HTML and SVG. The ``html`` module would do, but it slows the start in the browser."""


def escape(text: str) -> str:
    """The text, safe between tags and inside a quoted attribute.

    >>> print(escape('<a b="c">&'))
    &lt;a b=&quot;c&quot;&gt;&amp;
    """
    tagless = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return tagless.replace('"', "&quot;").replace("'", "&#x27;")
