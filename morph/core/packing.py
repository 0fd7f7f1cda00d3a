"""Results as JSON and plain arrays in one archive. Unlike a pickle, reading one calls no code that it names."""

import json
import re
from collections import Counter
from dataclasses import fields, is_dataclass
from enum import Enum
from importlib import import_module
from typing import IO, Any

import numpy as np

_PLAIN = frozenset({type(None), bool, int, float, str})
_CONTAINERS: dict[str, Any] = {"tuple": tuple, "list": list, "set": set, "frozenset": frozenset}


def pack(value: object, file: IO[bytes]) -> None:
    """`value` is made of plain values, containers, arrays and Morph's own classes. What is shared stays shared."""
    arrays: dict[str, Any] = {}
    objects: list[object] = []
    # Each is held, so that no other object can come to have its id.
    known: dict[int, tuple[object, list[object]]] = {}

    def encode(one: Any) -> object:
        kind = type(one)
        if kind in _PLAIN:
            return one
        if isinstance(one, np.generic):
            return one.item()
        if kind in (dict, Counter):
            return [kind.__name__, items(one), items(one.values())]
        if _CONTAINERS.get(kind.__name__) is kind:
            return [kind.__name__, items(one)]
        if id(one) not in known:
            if kind is np.ndarray:
                arrays[name := str(len(arrays))] = one
                known[id(one)] = one, ["array", name]
            else:
                objects.append([kind.__module__, kind.__qualname__, encode(_state(one))])
                known[id(one)] = one, ["object", len(objects) - 1]
        return known[id(one)][1]

    def items(some: Any) -> list[object]:
        return list(some) if _PLAIN.issuperset(map(type, some)) else list(map(encode, some))

    text = json.dumps([encode(value), objects])
    np.savez(file, tree=np.frombuffer(text.encode(), np.uint8), **arrays)


def unpack(file: IO[bytes]) -> Any:
    """Raises any exception if the file is damaged."""
    objects: list[object] = []

    def decode(one: Any) -> Any:
        match one:
            case ["dict", keys, values]:
                return dict(zip(items(keys), items(values), strict=True))
            case ["Counter", keys, values]:
                return Counter(decode(["dict", keys, values]))
            case ["array", name]:
                return archive[name]
            case ["object", number]:
                return objects[number]
            case [kind, some]:
                return _CONTAINERS[kind](items(some))
        return one

    def items(some: list[Any]) -> list[Any]:
        return list(map(decode, some)) if list in set(map(type, some)) else some

    with np.load(file, allow_pickle=False) as opened:
        archive = dict(opened)
    tree, described = json.loads(archive["tree"].tobytes())
    objects.extend(_rebuild(module, name, decode(state)) for module, name, state in described)
    return decode(tree)


def _state(one: Any) -> object:
    kind = type(one)
    if kind.__module__ == "scipy.sparse._csr":
        return one.data, one.indices, one.indptr, one.shape
    if kind is re.Pattern:
        return one.pattern, one.flags
    if not kind.__module__.startswith("morph."):
        raise TypeError(f"A {kind.__qualname__} cannot be packed.")
    if isinstance(one, Enum):
        return one.value
    if isinstance(one, tuple):
        return tuple(one)
    return {field.name: getattr(one, field.name) for field in fields(one)} if is_dataclass(one) else vars(one)


def _rebuild(module: str, name: str, state: Any) -> object:
    if module == "scipy.sparse._csr":
        from scipy.sparse import csr_array

        return csr_array(state[:3], state[3])
    if module == "re":
        return re.compile(*state)
    kind = getattr(import_module(module), name) if module.startswith("morph.") else None
    if not isinstance(kind, type) or kind.__module__ != module:
        raise TypeError(f"{module}.{name} is no class of Morph's.")
    if issubclass(kind, Enum):
        return kind(state)
    if issubclass(kind, tuple):
        return tuple.__new__(kind, state)
    one: object = object.__new__(kind)
    vars(one).update(state)
    return one
