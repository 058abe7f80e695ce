// Single keys answer a pair. They work only while the focus is in the pair's own part of the page (WCAG 2.1.4), and it starts there.
const review = document.querySelector(".review");

review.addEventListener("keydown", (event) => {
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }

  const controls = [...review.querySelectorAll("[aria-keyshortcuts]")];
  controls.find((control) => control.getAttribute("aria-keyshortcuts") === event.key.toUpperCase())?.click();
});

review.classList.add("has-keys");
review.focus({ preventScroll: true });
