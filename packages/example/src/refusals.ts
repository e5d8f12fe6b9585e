import type { MeasurementError } from "@measurand/core";
import { errorMessage } from "@measurand/intl/messages";

/** The refusals that are the example's own, and no measurement's. The translations are model-written. */
const ENGLISH = {
  noName: "Enter a name.",
  longName: "Use at most 80 characters.",
  unprintable: "Use printable characters only.",
  tinyLimit: "Use zero, or at least 1 ng.",
  crossedLimits: "This is less than the lower limit.",
};

const TRANSLATIONS: Record<string, typeof ENGLISH | undefined> = {
  de: {
    noName: "Geben Sie einen Namen ein.",
    longName: "Verwenden Sie höchstens 80 Zeichen.",
    unprintable: "Verwenden Sie nur druckbare Zeichen.",
    tinyLimit: "Geben Sie null oder mindestens 1 ng ein.",
    crossedLimits: "Dieser Wert liegt unter der Untergrenze.",
  },
  fr: {
    noName: "Saisissez un nom.",
    longName: "Utilisez 80 caractères au plus.",
    unprintable: "Utilisez uniquement des caractères imprimables.",
    tinyLimit: "Saisissez zéro, ou au moins 1 ng.",
    crossedLimits: "Cette valeur est sous la limite inférieure.",
  },
  ru: {
    noName: "Введите название.",
    longName: "Используйте не более 80 символов.",
    unprintable: "Используйте только печатные символы.",
    tinyLimit: "Введите ноль или не менее 1 нг.",
    crossedLimits: "Это значение меньше нижней границы.",
  },
};

type Refusals = typeof ENGLISH & { error(error: MeasurementError): string };

/** What to say to a reader. `error` words a refused measurement, whose own message is English already. */
export function refusalsIn(locale = "en"): Refusals {
  const { language } = new Intl.Locale(locale);
  return {
    ...(TRANSLATIONS[language] ?? ENGLISH),
    error: (error) => (language === "en" ? error.message : errorMessage(error, locale)),
  };
}
