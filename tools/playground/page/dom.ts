export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return found;
}

/** A child that is a string stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export interface Tab {
  label: string;
  isSelected: boolean;
  select(): void;
}

/** A tab list is one stop for Tab, and the arrow keys move within it. `select` is expected to show it anew. */
export function showTabs(list: HTMLElement, tabs: readonly Tab[]): void {
  const hadFocus = list.contains(document.activeElement);
  const buttons = tabs.map(({ label, isSelected, select }, index) => {
    const onkeydown = (event: KeyboardEvent) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      tabs.at(target)?.select();
    };
    const state = { ariaSelected: String(isSelected), tabIndex: isSelected ? 0 : -1 };
    return element('button', { type: 'button', role: 'tab', ...state, onclick: select, onkeydown }, label);
  });
  list.replaceChildren(...buttons);
  if (hadFocus) buttons.find(({ tabIndex }) => tabIndex === 0)?.focus();
}
