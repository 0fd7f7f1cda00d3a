import os
import threading
import tracemalloc

import pytest

import morph
from morph.files.reading import read_bytes


def peak_bytes(action):
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_a_small_project_opens_without_reserving_the_limit(english, tmp_path):
    morph.Project(english).save(tmp_path / "small.morph")
    assert peak_bytes(lambda: morph.open_project(tmp_path / "small.morph")) < 50e6


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_corpus_comes_through_a_pipe_without_reserving_the_limit(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_text, args=["cats 3\ncat 2\n"], daemon=True).start()
    assert peak_bytes(lambda: morph.read_corpus(pipe)) < 50e6


def test_a_file_may_reach_the_limit_but_not_pass_it(tmp_path):
    (path := tmp_path / "list.txt").write_bytes(data := b"abc" * 2**20)
    assert read_bytes(path, len(data)) == ("list.txt", data)
    with pytest.raises(morph.MorphError, match="over the limit"):
        read_bytes(path, len(data) - 1)
