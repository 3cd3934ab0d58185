// Brings a page's explorers to life. This file holds no formula and reads no number: it passes the reader's
// actions to mechbook.explore.engine.bridge, through runtime.js, and shows what comes back.
(() => {
  const BRIDGE = "mechbook.explore.engine.bridge";
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  const SWEEP_MS = 6000; // one sweep of an animated slider
  const STEPS = 24; // presses of Step in one sweep
  const TYPING_MS = 300;
  const SETTLED_MS = 400; // after a slider's last move, before the address and a screen reader are told
  const MEMORY = 1; // the format of what is kept in the history entry
  const MOVES = new Set(["slide", "grab", "drag", "release"]);
  const LONGEST_LINK = 4000; // Python refuses far shorter ones; this only bounds what is sent
  const SAY = {
    ready: "Move a slider, or type your own numbers.",
    loading: "Starting Python… Your changes are kept.", // no longer than that, or a phone's page would jump
    error: "That could not be computed. Reset returns to the defaults.",
  };

  const explorers = [];
  const remembered = history.state?.explorers?.format === MEMORY ? history.state.explorers : null; // read before the theme clears it

  // The address holds the explorer that changed last. The history entry holds all of the page's, with their tables
  // and ghosts: it outlives a reload, and never leaves this browser.
  function remember(changed) {
    const address = new URL(location.href);
    if (changed?.memory.address) address.hash = changed.memory.address;
    else if (changed && linkedId() === changed.id) address.hash = "";
    const kept = Object.fromEntries(explorers.map(({ id, memory }) => [id, memory]));
    try {
      history.replaceState({ explorers: { format: MEMORY, hash: address.hash, kept } }, "", address);
    } catch {
      changed?.say("This browser would not keep the inputs, so a reload may lose them.", true);
    }
  }

  const linkedId = () => (location.hash.startsWith("#explorer=") ? new URLSearchParams(location.hash.slice(1)).get("explorer") : null);

  const readFile = (blob) => new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: reject });
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.readAsDataURL(blob);
  });

  function writesDecimalCommas() {
    try {
      return new Intl.NumberFormat(navigator.language).format(0.5).includes(",");
    } catch {
      return false; // on a system with no language set, a browser may give "C", which is no language's tag
    }
  }

  function save({ name, type, text }) {
    const link = Object.assign(document.createElement("a"), { download: name });
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  const write = (node, property, value) => {
    if (node && `${node[property]}` !== `${value}`) node[property] = value;
  };
  const mark = (node, name, value) => node?.getAttribute(name) !== `${value}` && node?.setAttribute(name, value);

  class Explorer {
    queue = []; // actions not yet sent; at most one request is ever under way
    takes = [];
    busy = false;
    typing = new Map();
    memory = {}; // address, tables and ghost
    views = {}; // each field, as Python last described it
    unshown = new Set(); // the fields whose view has yet to reach their controls

    constructor(root, key) {
      Object.assign(this, { root, key, id: root.dataset.explorer });
      const found = {};
      this.find = (selector) => (found[selector] ??= root.querySelector(selector));
      this.fields = new Map([...root.querySelectorAll(".mb-field")].map((field) => [field.dataset.name, {
        field,
        entry: field.querySelector("input[type=text], select, textarea"),
        slider: field.querySelector("input[type=range]"),
        unit: field.querySelector(".mb-unit"),
        note: field.querySelector(".mb-note"),
        message: field.querySelector(".mb-message"),
      }]));
      this.player = this.find("[data-action=play]");
      root.querySelectorAll("fieldset").forEach((set) => (set.disabled = false));
      root.querySelectorAll("details").forEach((fold) => (fold.open = false));
      if (writesDecimalCommas()) this.find(".mb-decimal").value = ",";
      this.watchPointer(this.find(".mb-drawing"));
      this.turnTo("0");
      root.addEventListener("input", ({ target }) => this.edit(target));
      root.addEventListener("change", ({ target }) => this.typing.has(target) && this.commit(target));
      root.addEventListener("click", ({ target }) => target.matches("button") && this.press(target));
      for (const event of ["pointerdown", "focusin"]) root.addEventListener(event, () => this.wake());
      calm.addEventListener("change", () => this.play(false));
      this.enter("ready");
      this.play(false);
    }

    enter(state) {
      this.root.dataset.state = state;
      this.say(SAY[state] ?? SAY.ready);
    }

    say(text, notice = false) {
      write(this.find(".mb-status"), "textContent", text);
      this.find(".mb-status").classList.toggle("mb-notice", notice);
    }

    fail(cause) {
      this.play(false);
      this.enter("failed");
      this.say(`The live version could not load: ${cause}. Reload the page to try again, or run this page’s notebook.`);
      this.root.querySelectorAll("fieldset").forEach((set) => (set.disabled = true));
      for (const { entry, slider } of this.fields.values()) {
        if (slider) [entry.value, slider.value] = [entry.defaultValue, slider.defaultValue];
        else if (entry.matches("select")) entry.selectedIndex = 0;
      }
    }

    wake() {
      if (this.root.dataset.state !== "ready") return;
      this.enter("loading");
      this.send();
    }

    act(action, source = null) {
      const [verb, name] = action;
      const last = this.queue.at(-1);
      const repeated = verb === "drag" || ((verb === "slide" || verb === "type") && last?.[1] === name);
      if (repeated && last?.[0] === verb) this.queue.pop(); // only the latest position matters
      if (verb !== "slide" || source) this.source = source;
      this.queue.push(action);
      this.wake();
      this.send();
    }

    send() {
      if (this.busy || this.root.dataset.state === "failed") return;
      this.busy = true;
      this.root.setAttribute("aria-busy", "true");
      const actions = this.queue.splice(0);
      const request = { key: this.key, explorer: this.id, actions, take: this.takes.shift(), pointer: this.pointer };
      request.decimal = this.find(".mb-decimal").value;
      this.pointerMoved = false;
      mechbook.python.call(BRIDGE, request).then(
        (view) => this.receive({ view, actions }),
        (error) => (error instanceof mechbook.LoadError ? this.fail(error.message) : this.receive({ error })),
      );
    }

    // Python is told only which pixel of which panel the pointer is on. It reads the curve, or moves the input.
    watchPointer(drawing) {
      const pixel = (place, { clientX, clientY }) => {
        const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(drawing.children[place].getScreenCTM().inverse());
        return [x, y];
      };
      const placeOf = (target) => [...drawing.children].findIndex((panel) => panel.contains(target));
      const point = (pointer) => {
        if (this.root.dataset.state !== "live" || !(pointer || this.pointer)) return;
        Object.assign(this, { pointer, pointerMoved: true });
        this.send();
      };
      const hover = (event) => {
        const place = placeOf(event.target);
        point(drawing.children[place]?.matches("[data-plot]") ? [place, ...pixel(place, event)] : undefined);
      };
      let held; // the place of the panel whose handle is held
      drawing.addEventListener("pointerdown", (event) => {
        const handle = event.target.closest(".mb-handle");
        if (!handle) return hover(event);
        if (event.button !== 0 || held !== undefined) return;
        event.preventDefault();
        held = placeOf(handle);
        drawing.setPointerCapture(event.pointerId);
        this.play(false);
        this.act(["grab", +handle.dataset.handle, ...pixel(held, event)]);
      });
      drawing.addEventListener("pointermove", (event) => {
        if (held === undefined) hover(event);
        else if (drawing.hasPointerCapture(event.pointerId)) this.act(["drag", ...pixel(held, event)]);
      });
      drawing.addEventListener("lostpointercapture", ({ target }) => {
        if (target !== drawing || held === undefined) return;
        held = undefined;
        this.act(["release"]);
      });
      drawing.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || point(undefined));
      this.root.addEventListener("pointerdown", ({ target }) => drawing.contains(target) || point(undefined));
      const holdPage = (event) => event.target.closest(".mb-handle") && event.preventDefault(); // or it would scroll
      drawing.addEventListener("touchstart", holdPage, { passive: false });
    }

    // A narrow screen shows one panel at a time.
    turnTo(place) {
      this.root.dataset.panel = place;
      for (const button of this.root.querySelectorAll("[data-action=panel]")) mark(button, "aria-pressed", button.value === place);
    }

    async open(name, chooser) {
      const [file] = chooser.files;
      if (!file) return;
      try {
        this.act(["file", name, await readFile(file.slice(0, +chooser.dataset.largest + 1))]); // enough to be refused
      } catch {
        write(this.fields.get(name).message, "textContent", "That file could not be opened.");
      }
      chooser.value = ""; // so that the same file can be opened again, once mended
    }

    edit(control) {
      const name = control.closest(".mb-field")?.dataset.name;
      if (!name) return control.matches(".mb-units") && this.act(["units", control.value]);
      if (control.type === "file") return this.open(name, control);
      if (name === this.player?.value) this.play(false);
      if (control.type === "range") return this.act(["slide", name, control.valueAsNumber], control);
      if (control.matches("select")) return this.commit(control);
      clearTimeout(this.typing.get(control));
      this.typing.set(control, setTimeout(() => this.commit(control), TYPING_MS));
    }

    commit(entry) {
      clearTimeout(this.typing.get(entry));
      this.typing.delete(entry);
      this.act(["type", entry.closest(".mb-field").dataset.name, entry.value.toWellFormed?.() ?? entry.value], entry);
    }

    press({ dataset: { action }, value }) {
      if (action === "play") return calm.matches ? this.advance(1 / STEPS) : this.play(!this.playing);
      if (action === "panel") return this.turnTo(value);
      if (action === "ghost") return this.act(["ghost", !this.memory.ghost]);
      if (action === "preset") {
        this.play(false);
        return this.act(["preset", value]);
      }
      this.takes.push(value || action);
      this.wake();
      this.send();
    }

    // A reader who asks for reduced motion gets one step a press. Nothing ever moves unasked.
    play(on) {
      if (!this.player) return;
      this.playing = on;
      this.player.textContent = calm.matches ? "Step" : on ? "Pause" : "Play";
      cancelAnimationFrame(this.frame);
      this.phase = undefined;
      let before;
      const tick = (now) => {
        if (!this.busy) {
          this.advance(Math.min(now - (before ?? now), 200) / SWEEP_MS);
          before = now;
        }
        this.frame = requestAnimationFrame(tick);
      };
      if (on) this.frame = requestAnimationFrame(tick);
    }

    advance(share) {
      const { slider } = this.fields.get(this.player.value);
      const [low, span] = [+slider.min, slider.max - slider.min];
      const start = this.phase ?? (slider.valueAsNumber - low) / span;
      const phase = (start + Math.max(share, this.playing ? 0 : slider.step / span)) % (1 + 1e-9);
      this.phase = this.playing ? phase : undefined;
      if (this.source?.closest(".mb-field").dataset.name === this.player.value) this.source = null;
      this.act(["slide", this.player.value, +(low + phase * span).toPrecision(4)]);
    }

    receive({ view, actions, error }) {
      this.busy = false;
      if (this.root.dataset.state !== "live") {
        this.enter("live");
        document.documentElement.classList.add("mb-has-live");
        window.FontAwesome?.noAuto(); // the theme's icons are drawn by now; it would search every redrawing for more
      }
      if (error) {
        console.error(error);
        this.play(false);
        this.markStale(true);
        this.say(SAY.error, true);
      } else {
        this.show(view);
        if (actions.length) this.record(view, actions);
        if (view.link) this.share(view.link, view.remark);
      }
      if (this.queue.length || this.takes.length || this.pointerMoved) this.send();
      else this.root.removeAttribute("aria-busy");
      this.root.dispatchEvent(new Event("mb-shown"));
    }

    markStale(stale) {
      this.root.toggleAttribute("data-stale", stale);
      write(this.find(".mb-stale"), "hidden", !stale);
    }

    // `markup` is written by the package, which escapes all text. What a reader typed, or what a link held, reaches
    // the page only as plain text.
    fill(selector, markup) {
      mechbook.redraw(this.find(selector), markup);
    }

    draw(panels) {
      const count = this.find(".mb-drawing").children.length;
      this.fill(".mb-drawing", panels.join(""));
      if (panels.length !== count) this.turnTo("0");
    }

    showFields(changed) {
      Object.assign(this.views, changed);
      Object.keys(changed).forEach((name) => this.unshown.add(name));
      const waiting = new Set(this.queue.map(([, name]) => name));
      for (const name of this.unshown) {
        const [view, { field, entry, slider, unit, note, message }] = [this.views[name], this.fields.get(name)];
        const free = (control) => control !== this.source && !this.typing.has(control);
        if (free(entry) && !(waiting.has(name) && this.source !== slider)) write(entry, "value", view.text);
        if (free(slider) && !waiting.has(name)) write(slider, "value", view.position);
        if (free(entry) && free(slider) && !waiting.has(name)) this.unshown.delete(name);
        if (view.message && !message.textContent) field.closest("details")?.setAttribute("open", "");
        write(unit, "textContent", view.unit);
        write(note, "textContent", view.note);
        write(message, "textContent", view.message);
        field.toggleAttribute("data-unused", !view.used);
        mark(entry, "aria-invalid", Boolean(view.message));
        mark(slider, "aria-valuetext", `${view.text} ${view.unit}`);
      }
    }

    show(view) {
      this.draw(view.panels);
      this.fill(".mb-chief", view.chief);
      this.fill(".mb-others", view.others);
      this.fill(".mb-checks > div", view.conditions);
      write(this.find(".mb-results"), "hidden", !view.others && !view.checks);
      write(this.find(".mb-checks"), "hidden", !view.checks);
      write(this.find(".mb-checks > summary"), "textContent", view.checks);
      write(this.find(".mb-more > summary"), "textContent", view.more);
      write(this.find("[data-action=ghost]"), "textContent", view.ghost);
      this.markStale(view.stale);
      this.showFields(view.fields);
      if (!this.queue.some(([verb]) => verb === "units")) write(this.find(".mb-units"), "value", view.system);
      this.say(view.notice || SAY.ready, Boolean(view.notice));
      write(this.find(".mb-taken"), "textContent", view.remark ?? "");
      if (view.file) save(view.file);
    }

    record(view, actions) {
      Object.assign(this.memory, view.memory);
      const restoring = this.restoring;
      const tell = () => {
        remember(restoring ? null : this);
        write(this.find(".mb-spoken"), "textContent", view.spoken);
      };
      this.restoring = false;
      clearTimeout(this.telling);
      if (actions.every(([verb]) => MOVES.has(verb))) this.telling = setTimeout(tell, SETTLED_MS);
      else tell();
    }

    restore(memory) {
      const { address, tables, ghost } = (this.memory = memory);
      if (!address) return;
      if (ghost) this.queue.push(["open", ghost.address, ghost.tables], ["ghost", true]);
      this.restoring = true;
      this.act(["open", address, tables]);
    }

    async share(fragment, remark) {
      history.replaceState(history.state, "", `#${fragment}`);
      remember();
      let words = "Link copied.";
      try {
        await navigator.clipboard.writeText(location.href);
      } catch {
        words = "The link is in the address bar: copy it from there.";
      }
      this.say(words, true);
      write(this.find(".mb-taken"), "textContent", `${words} ${remark}`);
    }
  }

  function openLink() {
    if (linkedId() === null) return remember(); // a jump to a heading makes a new history entry
    const target = explorers.find((explorer) => explorer.id === linkedId()) ?? explorers[0];
    target.play(false);
    target.act(["open", location.hash.slice(1, LONGEST_LINK)]);
    const reveal = () => target.root.scrollIntoView({ block: "start", behavior: "instant" });
    reveal();
    window.MathJax?.startup?.promise?.then(reveal); // typesetting moves everything down
  }

  function unfoldForPrint() {
    const folds = [...document.querySelectorAll(".mb-explorer details:not([open])")];
    folds.forEach((fold) => (fold.open = true));
    addEventListener("afterprint", () => folds.forEach((fold) => (fold.open = false)), { once: true });
  }

  addEventListener("DOMContentLoaded", () => {
    if (!mechbook.canRun) return; // the page already says how to get the live one
    document.querySelectorAll(".mb-explorer").forEach((root, key) => explorers.push(new Explorer(root, key)));
    for (const explorer of explorers) {
      const watch = (entries) => {
        explorer.near = entries.at(-1).isIntersecting;
        document.documentElement.classList.toggle("mb-exploring", explorers.some(({ near }) => near));
        if (explorer.near) explorer.wake();
        else explorer.play(false);
      };
      new IntersectionObserver(watch, { rootMargin: "200px" }).observe(explorer.root);
    }
    addEventListener("hashchange", openLink);
    addEventListener("beforeprint", unfoldForPrint);
    if (remembered?.hash === location.hash) explorers.forEach((explorer) => explorer.restore(remembered.kept[explorer.id] ?? {}));
    else if (linkedId() !== null) openLink();
    if (remembered) setTimeout(remember);
  });
})();
