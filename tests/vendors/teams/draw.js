// @ts-check
// Runs in a page after adaptivecards.js and markdown-it. Draws cards with the official renderer, in colours close to Teams' light theme.
const page = /** @type {any} */ (window);

/** @param {string} colour @returns {{default: string, subtle: string}} */
const shade = (colour) => ({ default: colour, subtle: colour === "#242424" ? "#616161" : colour });

/** @param {string} backgroundColor @returns {object} */
const band = (backgroundColor) => ({
  backgroundColor,
  foregroundColors: { default: shade("#242424"), accent: shade("#5B5FC7"), good: shade("#237B4B"), warning: shade("#835C00"), attention: shade("#C4314B") },
});

const hostConfig = new page.AdaptiveCards.HostConfig({
  fontFamily: "'Segoe UI', 'Noto Sans', sans-serif",
  spacing: { small: 4, default: 8, medium: 16, large: 20, extraLarge: 24, padding: 12 },
  fontSizes: { small: 12, default: 14, medium: 16, large: 18, extraLarge: 24 },
  actions: { maxActions: 6, buttonSpacing: 8, actionsOrientation: "horizontal", actionAlignment: "left" },
  containerStyles: {
    default: band("#FFFFFF"), emphasis: band("#F0F0F0"), accent: band("#E8EBFA"), good: band("#E7F2DA"), warning: band("#FBF6D9"), attention: band("#FCDFE3"),
  },
});

page.AdaptiveCards.AdaptiveCard.onProcessMarkdown = (/** @type {string} */ text, /** @type {any} */ result) => {
  result.outputHtml = page.markdownit({ html: false }).render(text.replace(/<[a-z/!][^>]*>/gi, ""));
  result.didProcess = true;
};

/**
 * Adds the card to the page. What its buttons send is kept in `window.sent`.
 * @param {object} json
 * @param {HTMLElement} parent
 * @returns {void}
 */
page.draw = (json, parent = document.body) => {
  const card = new page.AdaptiveCards.AdaptiveCard();
  card.hostConfig = hostConfig;
  card.onExecuteAction = (/** @type {any} */ action) => (page.sent = action.data);
  card.parse(json);
  parent.append(card.render());
};
