/** The exit codes that every command shares. */
export const EXIT = { success: 0, notAllowed: 1, unreadable: 2 } as const;
export type Exit = (typeof EXIT)[keyof typeof EXIT];
