import pytest
from streamlit.runtime.media_file_manager import MediaFileManager
from streamlit.runtime.media_file_storage import MediaFileStorageError
from streamlit.runtime.memory_media_file_storage import MemoryMediaFileStorage

from morph.ui import downloads


def test_a_file_outlasts_other_windows_runs_but_not_for_ever(monkeypatch):
    def runs_end():
        for _ in range(3):
            manager.remove_orphaned_files()

    manager = MediaFileManager(storage := MemoryMediaFileStorage("/media"))
    recipe = manager.add_deferred(lambda: b"work", "text/plain", "place on the page")
    manager.clear_session_refs()
    runs_end()
    name = manager.execute_deferred(recipe).rpartition("/")[2]
    runs_end()
    assert storage.get_file(name).content == b"work"
    monkeypatch.setattr(downloads, "HOLD_SECONDS", 0)
    runs_end()
    for fetch in (lambda: storage.get_file(name), lambda: manager.execute_deferred(recipe)):
        with pytest.raises(MediaFileStorageError):
            fetch()
