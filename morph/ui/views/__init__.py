"""One module a page. Each has a `show`, which the page's script hands to the frame."""
