"""The lowest layer: sources, archives, decoding, limits and safe writing. It knows nothing of words."""
