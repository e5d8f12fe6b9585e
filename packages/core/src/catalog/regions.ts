/** Where a gallon is the imperial one: the UK, Ireland, the Crown Dependencies and Gibraltar. */
export const IMPERIAL = "GB IE IM JE GG GI";
