type Tags = HTMLElementTagNameMap

/** A new element. A string among its children becomes text, never markup. */
export const element = <Tag extends keyof Tags>(
  tag: Tag,
  className: string,
  ...children: ReadonlyArray<Node | string>
): Tags[Tag] => {
  const made = document.createElement(tag)
  if (className !== '') made.className = className
  made.append(...children)
  return made
}

export const button = (
  className: string,
  onPress: () => void,
  ...children: ReadonlyArray<Node | string>
): HTMLButtonElement => {
  const made = element('button', className, ...children)
  made.type = 'button'
  made.addEventListener('click', onPress)
  return made
}

/** An element of `playground.html`. */
export const byId = <E extends HTMLElement>(id: string, kind: new () => E): E => {
  const found = document.getElementById(id)
  if (found instanceof kind) return found
  throw new TypeError(`the page has no ${kind.name} with the id ${id}`)
}

export const part = (id: string): HTMLElement => byId(id, HTMLElement)

/** Leaves equal text alone, which keeps a selection and spares a screen reader a repeat. */
export const setText = (target: HTMLElement, text: string): void => {
  if (target.textContent !== text) target.textContent = text
}

/** Lets the keyboard reach a box that may scroll. */
export const scrollable = <E extends HTMLElement>(box: E, label: string): E =>
  Object.assign(box, { tabIndex: 0, role: 'group', ariaLabel: label })
