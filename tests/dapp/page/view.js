export const byId = (id) => document.getElementById(id);

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

function offerButton(id, className, ...children) {
  const button = element('button', { type: 'button', className }, ...children);
  button.dataset.offer = id;
  return button;
}

/** `tone` is `busy`, `good` or `bad`. */
export function say(tone, text) {
  Object.assign(byId('status'), { className: tone, textContent: text });
}

export function showOffers(id, offers, label) {
  const card = (offer) =>
    offerButton(
      offer.id,
      'offer',
      element('strong', {}, offer.title),
      element('span', {}, offer.about),
      element('code', {}, label(offer)),
    );
  byId(id).replaceChildren(...offers.map(card));
}

function gemCard({ name, image, owner, offer }) {
  return element(
    'article',
    { ariaLabel: name, className: owner === 'you' ? 'gem own' : 'gem' },
    element('img', { src: image, alt: '' }),
    element('h3', {}, name),
    element('p', {}, 'Owned by ', element('b', {}, owner)),
    offer && offerButton(offer.id, 'action', offer.title),
  );
}

let shownGems;

export function showHoldings({ gems, balances = {} }) {
  const amount = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
  const chip = ([symbol, value]) => element('li', {}, element('b', {}, amount.format(value)), ` ${symbol}`);
  byId('balances').replaceChildren(...Object.entries(balances).map(chip));
  // Redrawing unchanged cards would take the keyboard's focus away.
  if (shownGems === JSON.stringify(gems)) return;
  shownGems = JSON.stringify(gems);
  byId('gems').replaceChildren(...gems.map(gemCard));
}

export function showLink(href) {
  const parts = href ? [element('a', { href, className: 'action' }, 'Open in wallet'), element('code', {}, href)] : [];
  byId('link').replaceChildren(...parts);
  if (href) byId('link').scrollIntoView({ block: 'center' });
}
