"""A seeded random walk through the app. The benchmark takes a longer one.

After each step, the page, the store and a plain record of what the user did must all agree.
"""

import random
import re

from morph.core.settings import describe
from morph.methods import DEFAULT_METHOD, get_method
from morph.project.store.store import Store
from morph.project.store.work import Work
from tests.browser.driving import Server, Window

WITH_SLIDERS = ["Paradigms", "Lexicon", "Compare", "Correct", "Evaluate", "Save"]
WITHOUT_SLIDERS = ["Start", "Corpus", "Lessons"]
SETTINGS = describe(get_method(DEFAULT_METHOD).settings)
SLIDERS = [setting for setting in SETTINGS.values() if setting.is_number]


class Walk:
    def __init__(self, browser, folder, seed, **server_options):
        self.browser, self.folder, self.chance = browser, folder, random.Random(seed)
        self.server = Server(folder / "home", **server_options)
        self.values = {name: setting.default for name, setting in SETTINGS.items()}
        self.answers, self.words, self.steps = {}, set(), []

    def run(self, rounds):
        """Each round takes every kind of step once, in a random order."""
        kinds = [self.change_page, self.slide, self.slide_and_leave, self.correct_quickly, self.upload]
        kinds += [self.reload, self.use_the_other_window, self.kill_the_server]
        with self.server:
            self.window, self.other = Window(self.browser, self.server).open("Corpus"), None
            try:
                for step in [self.upload, *(s for _ in range(rounds) for s in self.chance.sample(kinds, len(kinds)))]:
                    self.steps.append(step.__name__)
                    step()
                    self.check()
            finally:
                self.window.context.close()

    def stored(self):
        store = Store(self.folder / "home")
        return Work(store, store.summaries()[0].id).project

    def check(self):
        stored, window = self.stored(), self.window
        assert stored.values(DEFAULT_METHOD) == self.values, (self.steps, stored.values(DEFAULT_METHOD), self.values)
        assert stored.corrections.words == self.answers, (self.steps, stored.corrections.words, self.answers)
        assert set(stored.corpus.words) == self.words, (self.steps, len(stored.corpus), len(self.words))
        facts = re.search(r"(\d+) types \d+ tokens(?: (\d+) correction)?", window.sidebar.inner_text().replace(",", ""))
        assert (int(facts[1]), int(facts[2] or 0)) == (len(self.words), len(self.answers)), (self.steps, facts[0])
        if self.title() in WITH_SLIDERS:
            shown = {one.name: float(window.slider(one.label).input_value()) for one in SLIDERS}
            for name, value in self.values.items():
                if isinstance(value, bool):
                    shown[name] = window.sidebar.get_by_label(SETTINGS[name].label).first.is_checked()
            assert shown == {name: self.values[name] for name in shown}, (self.steps, shown, self.values)

    def title(self):
        return self.window.page.locator("h1").inner_text()

    def visit(self, *titles):
        if self.title() not in titles:
            self.window.go(self.chance.choice(titles))

    def change_page(self):
        self.window.go(self.chance.choice([title for title in WITH_SLIDERS + WITHOUT_SLIDERS if title != self.title()]))

    def nudge(self):
        self.visit(*WITH_SLIDERS)
        setting = self.chance.choice(SLIDERS)
        now = float(self.window.slider(setting.label).input_value())
        direction = self.chance.choice([1] * (now < setting.high) + [-1] * (now > setting.low))
        self.values[setting.name] = setting.parse(self.window.nudge(setting.label, direction))

    def slide(self):
        self.nudge()
        self.window.settle()

    def slide_and_leave(self):
        self.nudge()
        self.change_page()

    def correct_quickly(self):
        def cut(word):
            at = self.chance.randrange(1, len(word))
            return word[:at], word[at:]

        self.window.go("Correct")
        answers = self.window.answer_quickly(cut)
        assert answers, self.steps
        self.answers |= answers
        self.chance.choice([self.window.settle, self.change_page, self.reload])()

    def upload(self):
        stems = ["".join(self.chance.choice(letters) for letters in ["ptkmnsl", "aeiou"] * 3) for _ in range(6)]
        words = [stem + suffix for stem in stems for suffix in ("", "lar", "den", "larden")]
        (path := self.folder / f"text-{len(self.steps)}.txt").write_text("\n".join(words))
        self.words |= set(words)
        self.window.go("Corpus").upload(path)

    def reload(self):
        self.window.reload()

    def use_the_other_window(self):
        """It still shows what it drew before this window's latest steps."""
        other = self.other or Window(self.browser, self.server, context=self.window.context).open("Paradigms")
        self.window, self.other = other, self.window
        self.window.page.bring_to_front()
        self.slide()

    def kill_the_server(self):
        if self.other:
            self.other.page.close()
            self.other = None
        self.server.kill()
        self.server.__enter__()
        self.reload()
