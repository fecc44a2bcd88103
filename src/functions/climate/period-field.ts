/** What every input that is a return period declares. Design codes ask for up to 10,000 years. */
export const RETURN_PERIOD = {
  quantity: "years",
  synonyms: ["recurrence interval", "mean recurrence interval", "MRI", "ARI"],
  usual: { max: 1e6 },
} as const;
