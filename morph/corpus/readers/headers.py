"""The names that people give to columns."""

import re

# In order of preference: a table with both forms and lemmas is a table of forms.
_WORDS = """form forms wordform wordforms word words token tokens surface orthography spelling vernacular
wort wörter wortform mot mots forme palabra palabras forma palavra parola woord ord sana szó słowo slovo kelime sözcük
kata слово словоформа форма λέξη كلمة מילה शब्द 词 単語 단어 transcription ipa headword lexeme entry lx lemma
primarytext text sentence utterance term type types value item"""
_COUNTS = """count counts frequency frequencies freq frq occurrences tokens hits n f total häufigkeit frequenz anzahl
vorkommen occurrence occ cnt ocurrencias ocorrências esiintymät
fréquence effectif nombre frecuencia conteo frequência frequenza aantal frequentie antal frekvens frekvence četnost
liczba częstość sıklık frekans sayı frekuensi jumlah частота количество частотность συχνότητα تكرار 频率 頻度 빈도"""
_OTHERS = """id rank rang rango no nr number index line row page year date time start end duration length tone class
english pos category tag notes note comment speaker source language syllables"""
_LEXICON = """gloss glosses meaning translation definition concept parameterid doculect
glosse bedeutung übersetzung glosa significado traducción sens traduction перевод значение"""

WORD_NAMES = {name: rank for rank, name in enumerate(_WORDS.split())}
COUNT_NAMES = {name: rank for rank, name in enumerate(_COUNTS.split())}
OTHER_NAMES = {name: rank for rank, name in enumerate(_OTHERS.split() + _LEXICON.split())}
LEXICON_NAMES = {name: rank for rank, name in enumerate(_LEXICON.split())}


def name_rank(header: str, names: dict[str, int]) -> int | None:
    """How well `header` matches one of `names`, the best being 0. `Word form` and `raw_freq` match too."""
    parts = re.findall(r"[^\s_.:#()/-]+", header[:60].lower())
    if "".join(parts) in names:
        return names["".join(parts)]
    if len(parts) > 3 or (names is not OTHER_NAMES and any(part in OTHER_NAMES for part in parts[1:])):
        return None
    return min((len(names) + names[part] for part in parts if part in names and len(part) > 1), default=None)


def is_known(header: str) -> bool:
    return any(name_rank(header, names) is not None for names in (WORD_NAMES, COUNT_NAMES, OTHER_NAMES))
