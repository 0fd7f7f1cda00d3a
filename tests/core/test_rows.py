import morph


def test_a_form_that_is_joined_again_returns_to_its_cell_while_another_stays_out(english):
    corrections = morph.Corrections().with_parted("walking", ["walk", "walks", "walked"])
    corrections = corrections.with_parted("walked", ["walk", "walks"]).with_joined("walk", "walking")
    result = morph.induce(english, "uml", corrections=corrections)
    assert sorted(result.paradigm(1).row("walk")) == sorted(result.lexeme_of("walk")) == ["walk", "walking", "walks"]
