// Text only ever enters the page as text: the Content-Security-Policy refuses markup from a script.

export const byId = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

// These two leave alone what has not changed, so that a selection survives and a screen reader stays quiet.

export function setText(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

export function setRows(id, rows) {
  const list = byId(id);
  rows.forEach((row, index) => {
    const old = list.children[index];
    if (!old) {
      list.append(row);
    } else if (!old.isEqualNode(row)) {
      old.replaceWith(row);
    }
  });
  [...list.children].slice(rows.length).forEach((row) => row.remove());
}

export function setAlert(id, text) {
  setText(id, text);
  byId(id).hidden = !text;
}

/** Marks the one of a group's buttons that has this value, if any has. */
export function setPressed(id, value) {
  for (const button of byId(id).children) {
    button.setAttribute('aria-pressed', button.value === value);
  }
}
