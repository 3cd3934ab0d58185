// Narrows the reproduction report to the records that hold every word typed.
addEventListener("DOMContentLoaded", () => {
  const form = document.querySelector(".mb-find");
  if (!form) return;
  const plain = (text) => text.toLowerCase().replaceAll("−", "-").replace(/(\d),(\d)/g, "$1.$2");
  const rows = [...document.querySelectorAll(".mb-report tbody tr")];
  const texts = rows.map((row) => plain([row.id, ...[...row.cells].map((cell) => cell.textContent)].join(" ")));
  form.hidden = false;
  form.addEventListener("input", ({ target }) => {
    const words = plain(target.value).split(/\s+/);
    rows.forEach((row, i) => (row.hidden = !words.every((word) => texts[i].includes(word))));
    form.querySelector("[role=status]").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  });
});
