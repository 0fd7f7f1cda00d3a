"""What the methods share: settings, results, the stage cache, the split index and contexts."""
