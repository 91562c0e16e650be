// Every page works without this. It keeps a page that is waiting up to date, and stops an oversized file before it is sent.
"use strict";

const pauseMs = 2000;

function show(region, fresh) {
    const focused = region.contains(document.activeElement) ? document.activeElement : null;
    region.replaceWith(fresh);
    if (focused) {
        const twin = [...fresh.querySelectorAll("a")].find(link => link.href === focused.href && link.text === focused.text);
        (twin ?? fresh).focus({ preventScroll: true });
    }

    // Screen readers hear of each stage, not of each building.
    const announcer = document.getElementById("announcer");
    if (fresh.dataset.stage !== region.dataset.stage) {
        announcer.textContent = fresh.dataset.stage;
    }
}

async function follow() {
    const region = document.getElementById("live");
    if (region?.dataset.waiting !== "true") {
        return;
    }

    await new Promise(resume => setTimeout(resume, pauseMs));
    const response = document.hidden ? null : await fetch(location.href).catch(() => null);
    if (response?.redirected || response?.status === 404) {
        location.reload();
        return;
    }

    // While the service cannot be reached, the page stays as it is, says so, and tries again.
    const text = response?.ok ? await response.text().catch(() => "") : "";
    const fresh = new DOMParser().parseFromString(text, "text/html").getElementById("live");
    document.getElementById("offline").hidden = fresh !== null || document.hidden;
    if (fresh && fresh.outerHTML !== region.outerHTML) {
        show(region, fresh);
    }

    follow();
}

follow();

for (const input of document.querySelectorAll("input[data-limit-mb]")) {
    input.addEventListener("change", () => {
        const limit = input.dataset.limitMb;
        input.setCustomValidity(input.files[0]?.size > limit * 1024 * 1024 ? `The file is over the limit of ${limit} MB. Split it into parts.` : "");
    });
}
