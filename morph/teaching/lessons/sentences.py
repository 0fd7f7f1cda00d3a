"""The sentences that both context methods learn from."""

SENTENCES = """\
They will walk. She has walked. He is walking. It walks.
They will jump. She has jumped. He is jumping. It jumps.
They will play. She has played. He is playing. It plays.
They will look. She has looked. He is looking. It looks.
They will shout. She has shouted. He is shouting. It shouts.
They will climb. She has climbed. He is climbing. It climbs.
One bird came. Two birds went.
One girl came. Two girls went.
One frog came. Two frogs went.
One horse came. Two horses went.
One lamp came. Two lamps went.
One post came. Two posts went.
One spring came. Two lampposts went."""
