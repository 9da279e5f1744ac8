/** The most that a station crawls (ECIG guide 3.6). */
export const MAX_TEXT_CHARACTERS = 1800;
