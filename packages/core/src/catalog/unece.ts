export const UNECE = "";
