"""A small file of each format, and shorthands for reading one."""

import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl

from morph.corpus.corpus import BOUNDARY
from morph.corpus.read import Upload, read_corpus


def read(content, name="sample.txt", **options):
    return read_corpus(Upload(name, content.encode() if isinstance(content, str) else content), **options)


def skipped(corpus):
    return {skip.reason: skip.count for reading in corpus.readings for skip in reading.skipped}


def warnings(corpus):
    return " ".join(warning for reading in corpus.readings for warning in reading.warnings)


def clauses(corpus):
    return " ".join("|" if id_ == BOUNDARY else corpus.words[id_] for id_ in corpus.text).strip("| ")


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def docx(body, namespace="http://schemas.openxmlformats.org/wordprocessingml/2006/main", **parts):
    parts = {"document": f"<w:body>{body}</w:body>", **parts}
    files = {f"word/{part}.xml": f'<w:{part} xmlns:w="{namespace}">{xml}</w:{part}>' for part, xml in parts.items()}
    return zipped({"[Content_Types].xml": "<Types/>", **files})


def _flex_word(form, gloss, *morphs):
    items = "".join(f'<morph><item type="txt" lang="xx">{morph}</item></morph>' for morph in morphs)
    return (
        f'<word><item type="txt" lang="xx">{form}</item><morphemes>{items}</morphemes>'
        f'<item type="gls" lang="en">{gloss}</item></word>'
    )


FLEXTEXT = f"""\ufeff<?xml version="1.0" encoding="utf-8"?>
<document version="2"><interlinear-text><item type="title" lang="en">Story</item><paragraphs><paragraph><phrases>
<phrase><item type="segnum" lang="en">1</item><words>
{_flex_word("Ninaku&#x301;la", "eat", "ni-", "na-", "kúla")}
<word><item type="punct" lang="xx">,</item></word>
{_flex_word("mwana", "child", "mu-", "ana")}
{_flex_word("hapo", "here", "hapo", "-∅")}
</words><item type="gls" lang="en">I am eating here.</item></phrase>
<phrase><item type="txt" lang="xx">Hapo tu.</item></phrase>
</phrases></paragraph></paragraphs></interlinear-text></document>"""


def _lift_entry(form, kind, rest="", attributes=""):
    return (
        f'<entry {attributes}><lexical-unit><form lang="xx"><text>{form}</text></form></lexical-unit>'
        f'<trait name="morph-type" value="{kind}"/>{rest}</entry>'
    )


LIFT = "\n".join(
    [
        '<?xml version="1.0"?><!-- exported --><lift version="0.13">',
        '<header><ranges><range id="status" href="file:///missing.lift-ranges"/></ranges></header>',
        _lift_entry(
            'ki<span lang="xx">ta</span>bu', "stem", '<sense><gloss lang="en"><text>book</text></gloss></sense>'
        ),
        _lift_entry("som", "bound root", '<citation><form lang="xx"><text>kusoma</text></form></citation>'),
        _lift_entry("ni", "suffix"),
        _lift_entry("=je", "clitic"),
        _lift_entry("zamani", "stem", attributes='dateDeleted="2020-01-01"'),
        "</lift>",
    ]
)


def elan_tier(name, kind, values, speaker="", parent="", slots="ab"):
    link = f'ANNOTATION_REF="{parent}"' if parent else 'TIME_SLOT_REF1="{}" TIME_SLOT_REF2="{}"'.format(*slots)
    tag = "REF_ANNOTATION" if parent else "ALIGNABLE_ANNOTATION"
    inner = "".join(
        f"<ANNOTATION><{tag} {link}><ANNOTATION_VALUE>{escape(value)}</ANNOTATION_VALUE></{tag}></ANNOTATION>"
        for value in values
    )
    attributes = f'LINGUISTIC_TYPE_REF="{kind}" PARTICIPANT="{speaker}" PARENT_REF="{parent}"'
    return f'<TIER TIER_ID="{name}" {attributes}>{inner}</TIER>\n'


def elan(*tiers):
    slots = "".join(f'<TIME_SLOT TIME_SLOT_ID="{slot}" TIME_VALUE="{900 * n}"/>' for n, slot in enumerate("abc"))
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<ANNOTATION_DOCUMENT><TIME_ORDER>{slots}</TIME_ORDER>'
        f'{"".join(tiers)}<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="labels" CONTROLLED_VOCABULARY_REF="v"/>'
        "</ANNOTATION_DOCUMENT>"
    )


ELAN = elan(
    elan_tier("ref@A", "ref", ["story.001", "story.002"]),
    elan_tier("ft@A", "free", ["The child is reading a long book", "It is late"]),
    elan_tier("tx@A", "tx", ["mtoto anasoma", "ni usiku"]),
    elan_tier("tx@B", "tx", ["ndiyo anasoma"]),
    elan_tier("hands", "labels", ["stroke", "hold"]),
)

TOOLBOX = """\\_sh v3.0  400  Text

\\ref 001
\\tx Watoto    wanasoma      mwalimu,
\\mb wa- toto  wa- na- soma  mu- alimu
\\ge PL- child 3PL-PRS-read  SG- teacher

\\tx mwanajeshi  tu
\\mb mwana jeshi tu
\\ge child army  only
\\ft The children read,
and so on.

\\ref 002
\\tx tu
\\mb ***
""".replace("\n", "\r\n")

CONLLU = """# text = Vámonos al mar.
1-2	Vámonos	_	_	_	_	_	_	_	_
1	Vamos	ir	VERB	_	_	0	root	_	_
2	nos	yo	PRON	_	_	1	obj	_	_
3-4	al	_	_	_	_	_	_	_	_
3	a	a	ADP	_	_	5	case	_	_
4	el	el	DET	_	_	5	det	_	_
5	mar	mar	NOUN	_	_	1	obl	_	_
5.1	van	ir	VERB	_	_	_	_	_	_
6	.	.	PUNCT	_	_	1	punct	_	_

1	Mares	mar	NOUN	_	_	0	root	_	Gloss=seas|MSeg=mar-es
"""


def textgrid(**tiers):
    body = "".join(
        f'"IntervalTier" "{name}" 0 9 {len(labels)}\n'
        + "".join(f'{start} {start + 1} "{label}"\n' for start, label in enumerate(labels))
        for name, labels in tiers.items()
    )
    return f'File type = "ooTextFile"\nObject class = "TextGrid"\n0 9 <exists> {len(tiers)}\n{body}'


TEXTGRID_SHORT = """File type = "ooTextFile"
Object class = "TextGrid"

0
3
<exists>
3
"IntervalTier" "phones" 0 3 2
0 1 "h"
1 3 "a"
"IntervalTier" "words" 0 3 4
0 1 "habari"
1 2 "\"\"gani\"\"" ! a comment with a 7
2 2.5 "sil"
2.5 3e0 "nzuri"
"TextTier" "pitch" 0 3 1
0.5 "120"
"""

TEXTGRID_LONG = """File type = "ooTextFile"
Object class = "TextGrid"

xmin = 0
xmax = 3
tiers? <exists>
size = 1
item []:
    item [1]:
        class = "IntervalTier"
        name = "Amina"
        xmin = 0
        xmax = 3
        intervals: size = 2
        intervals [1]:
            xmin = 0
            xmax = 1
            text = "habari
gani!"
        intervals [2]:
            xmin = 1
            xmax = 3
            text = "nzuri"
"""

TEXTGRID_CHRONOLOGICAL = """\
"Praat chronological TextGrid text file"
0 3   ! Time domain.
2   ! Number of tiers.
"TextTier" "tones" 0 3
"IntervalTier" "words" 0 3
2 0 1 "habari gani"
1 0.5 "H*"
2 1 3 "nzuri"
"""

CLDF = """ID,Language_ID,Parameter_ID,Value,Form,Segments
a-1,North,sky,"xe⁵⁵, xẽ",xe⁵⁵,x e ⁵⁵
b-1,South,sky,hi³³,hi³³,h i ³³
b-2,South,sun,ni²¹,ni²¹,n i ²¹
"""

LEIPZIG = '1\t!\t12\n2\t"\t50\n3\tde\t40\n4\tDe\t2\n5\t"\t3\n6\tDen Haag\t4\n7\tkrijgen\t8\n'
DX1 = "# a comment\nABLE 12 EY1 B AH0 L\nABOUT 30 AH0 B AW1 T\n"
TRIGRAMS = "<s>\tthe\tcat\t2\nthe\tcat\tsat\t2\ncat\tsat\t</s>\t2\n"
