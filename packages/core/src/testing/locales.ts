/** Forty, which between them have each decimal mark, grouping and set of plural forms, and several scripts of digits. */
export const LOCALES =
  `en en-GB en-IN en-AU de de-CH fr fr-CA es es-MX it pt-BR pt-PT nl sv nb da fi pl cs hu ro ru uk el tr
  ar ar-EG fa he hi bn th vi id ja ko zh zh-TW sw`.split(/\s+/);
