// Progress, downloads and dropped files. Every page also works without this script.
const working = document.querySelector("#working");

function busy(text) {
  working.querySelector("span").textContent = text || "";
  working.hidden = !text;
}

async function save(url, options) {
  try {
    const response = await fetch(url, options);
    const name = /filename\*=UTF-8''(.+)/.exec(response.headers.get("Content-Disposition") || "");
    if (!name) return false;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await response.blob());
    link.download = decodeURIComponent(name[1]);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    return true;
  } catch {
    return false;
  } finally {
    busy();
  }
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  busy(form.dataset.busy || "Working");
  if (!("download" in form.dataset)) return;
  event.preventDefault();
  if (await save(form.action, { method: "POST", body: new FormData(form) })) form.reset();
  else form.submit();
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-busy]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  busy(link.dataset.busy);
  if (!("download" in link.dataset)) return;
  event.preventDefault();
  if (!(await save(link.href))) location.assign(link.href);
});

window.addEventListener("pageshow", () => busy());

// A file dropped anywhere goes to the field under it, or else to the page's first.
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  const zone = event.target.closest(".drop") || document.querySelector(".drop");
  if (!zone || !event.dataTransfer.files.length) return;
  event.preventDefault();
  zone.querySelector("input").files = event.dataTransfer.files;
});

// A point is named at once, and by a tap too, where the browser's own tip is slow or absent.
const pointed = Object.assign(document.createElement("p"), { id: "pointed", hidden: true });
document.body.append(pointed);
document.addEventListener("pointerover", (event) => {
  const point = event.target.closest(".named");
  pointed.hidden = !point;
  if (!point) return;
  pointed.textContent = point.textContent;
  pointed.style.left = "0";
  const most = innerWidth - pointed.offsetWidth - 20;
  pointed.style.left = `${Math.max(0, Math.min(event.clientX + 10, most))}px`;
  pointed.style.top = `${event.clientY - pointed.offsetHeight - 10}px`;
});

// The token is in a cookie by now, and should not be copied along with the address.
const address = new URL(location);
if (address.searchParams.has("token")) {
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

document.querySelector("[aria-invalid=true]")?.focus();
