import { readFileSync } from "node:fs";
import { registerHandlebars } from "@measurand/templates";
import Handlebars from "handlebars";

const handlebars = Handlebars.create();
registerHandlebars(handlebars);

const read = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

for (const name of ["field", "form", "products", "shipping", "state"]) {
  handlebars.registerPartial(name, read(`views/${name}.hbs`));
}

export const renderList = handlebars.compile(read("views/list.hbs"), { noEscape: true });

export const renderPage = handlebars.compile(read("views/page.hbs"));

export const stylesheet = read("public/style.css");
