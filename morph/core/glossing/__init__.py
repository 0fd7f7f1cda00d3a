"""What a linguist has analysed and glossed: taking it as corrections, and carrying its glosses to other words."""
