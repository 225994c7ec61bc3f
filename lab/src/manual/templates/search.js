// Searches SEARCH_INDEX as you type, or for ?q=words. Its text is only ever set as text.
"use strict";

const MOST_RESULTS = 50;
const input = document.getElementById("_search");
const results = document.getElementById("_results");
const main = document.querySelector("main");

const tokens = (text) => text.toLowerCase().match(/[\p{L}\p{N}$]+/gu) ?? [];

// Every term must occur. A whole word of the title counts most, and its first word most of all.
function score(entry, terms) {
  const title = entry.title.toLowerCase();
  const words = tokens(title);
  const rest = `${entry.page} ${entry.words}`.toLowerCase();
  let total = 1 / (words.length + 1);
  for (const term of terms) {
    if (words[0] === term) total += 12;
    else if (words.includes(term)) total += 8;
    else if (title.includes(term)) total += 3;
    else if (rest.includes(term)) total += 1;
    else return 0;
    if (tokens(entry.page).includes(term)) total += 2;
  }
  const isHome = entry.url.endsWith("#") || entry.url === `keywords.html#${terms[0].replace("$", "")}`;
  return isHome ? total * 2 : total;
}

function element(tag, text, properties) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

function search() {
  const terms = input.value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = SEARCH_INDEX.map((entry) => [terms.length && score(entry, terms), entry])
    .filter(([points]) => points > 0)
    .sort(([a], [b]) => b - a);
  const links = found.slice(0, MOST_RESULTS).map(([, entry]) => {
    const link = element("a", entry.title, { href: entry.url, onclick: close });
    link.append(element("span", entry.page, { className: "soft" }));
    return link;
  });
  const count = found.length === 1 ? "1 result" : `${found.length} results`;
  results.replaceChildren(element("h1", count), ...links);
  results.hidden = terms.length === 0;
  main.hidden = !results.hidden;
  if (main.hidden) scrollTo(0, 0);
}

function close() {
  input.value = "";
  search();
}

input.addEventListener("input", search);
addEventListener("keydown", (event) => {
  if (event.key === "Escape") close();
  else if (event.target === input) event.key === "Enter" && results.querySelector("a")?.click();
  else if (event.key === "/") {
    event.preventDefault();
    input.focus();
  }
});
input.hidden = false;
input.value = new URLSearchParams(location.search).get("q") ?? "";
search();
