export const prices = { sword: 5 };
