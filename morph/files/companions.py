"""Telling the files of a corpus from those that only accompany it in its folder or archive."""

import re
from collections.abc import Collection, Sequence

_HIDDEN = re.compile(r"/(\.[^./]|__MACOSX/|~\$)")
_COMPANION = re.compile(
    r"/(readme([_-][\w-]+)?|licen[cs]e|copying|changelog|contributing)(\.\w+)?$|/(thumbs\.db|citation\.cff)$"
    r"|/metadata\.(csv|tsv|xlsx|xml|txt)$|_tsconf\.xml$"
    # Recordings and pictures.
    r"|\.(wav|mp[34]|m4a|aiff?|wma|mov|avi|mpe?g|mts|mkv|webm|flac|ogg|jpe?g|png|gif|tiff?|svg"
    # Settings and metadata of ELAN, FLEx, Toolbox, Paratext, SayMore, WeSay, Hunspell and archives.
    r"|pfsx?|etf|ecv|lift-ranges|ldml|typ|lng|prj|sty|vrs|lds|ssf|session|person|meta|sprj|aff|imdi|cmdi|wesayconfig"
    # Programs and what they leave behind.
    r"|json|ya?ml|toml|ini|log|bib|sql|py|sh|praat|css|js|bak|tmp|lock)$",
    re.IGNORECASE,
)
# ELAN numbers its automatic backups, as in story.eaf.001. Editors add the other endings.
_BACKUP = re.compile(r"(.+\.[A-Za-z]\w*)(?:(?<=\.eaf)\.00\d|~|\.old|\.orig)").fullmatch
_PARATEXT_BOOKS = (".sfm", ".usfm", ".ptx")
_PARATEXT_SETTINGS = ("/settings.xml", "/booknames.xml", "/unique.id", "/hyphenatedwords.txt", ".ssf", ".vrs")
_CLDF = ("/languages.csv", "/parameters.csv", "metadata.json")
# The main files of a release, and the files that show it to be one.
_RELEASES = (
    ("/cldf/forms.csv", _CLDF),
    ("/forms.csv", _CLDF),
    (("/entries.csv", "/examples.csv"), _CLDF),
    ("-words.txt", ("-sources.txt", "-co_n.txt", "-inv_w.txt")),
    (".conllu", ("/stats.xml",)),
)


def is_hidden(name: str) -> bool:
    return bool(_HIDDEN.search(name))


def corpus_names(names: Sequence[str]) -> set[str]:
    """Of the paths in a folder or archive, those that may hold words."""
    # A treebank comes with its own text beside it, which would count every word twice.
    copies = {name.removesuffix(".conllu") + ".txt" for name in names if name.endswith(".conllu")}
    left_out = copies | backups(names) | _beside_paratext_books(names)
    wanted = [name for name in names if name not in left_out and not _COMPANION.search(name)]
    for main, sign in _RELEASES:
        if any(name.endswith(sign) for name in names):
            wanted = [name for name in wanted if name.endswith(main)] or wanted
    return set(wanted)


def backups(names: Collection[str]) -> set[str]:
    """The backups of other files among `names`. Where the file itself is missing, one of its backups stands for it."""
    seen, found = set(names), set()
    for name in sorted(names):
        if backup := _BACKUP(name):
            if backup[1] in seen:
                found.add(name)
            seen.add(backup[1])
    return found


def _beside_paratext_books(names: Sequence[str]) -> set[str]:
    """A project's books lie next to its settings. Its folders hold drafts and copies of them."""
    projects = {name.rpartition("/")[0] for name in names if name.lower().endswith(_PARATEXT_SETTINGS)}
    books = {name for name in names if name.lower().endswith(_PARATEXT_BOOKS) and name.rpartition("/")[0] in projects}
    folders = tuple({book.rpartition("/")[0] + "/" for book in books})
    return {name for name in names if name.startswith(folders)} - books
