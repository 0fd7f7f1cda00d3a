// What a Streamlit popover lacks to be a menu: it closes on a choice, and Tab and the arrows lead through its links.
if (!window.morphMenus) {
    window.morphMenus = true;
    const opener = () => document.querySelector(".st-key-navigation button[aria-expanded=true]");
    const links = () => [...document.querySelectorAll("[class*=st-key-pages-] a")];

    document.addEventListener("click", (event) => {
        // Only after the link has had its click.
        if (links().some((link) => link.contains(event.target))) setTimeout(() => opener()?.click());
    }, true);

    document.addEventListener("keydown", (event) => {
        const button = opener(), step = {ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1}[event.key];
        if (!button || !step) return;
        const next = links()[links().indexOf(document.activeElement) + step];
        if (next || event.key !== "Tab") {
            event.preventDefault();
            next?.focus();
        } else {
            button.focus();
            button.click();
        }
    }, true);
}
