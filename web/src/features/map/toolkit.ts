/** All of the picker that a click on a county does not need. It is one script, loaded when any of it is first wanted. */
export { createPlaceSearch } from '@shared/geography/search-places';
export { chooseMatch } from './choose-match';
export { MatchList } from './match-list';
export { offerList, pasteTool } from './paste-tool';
export { circleTool, plumeTool, polygonTool } from './shape-tools';
export { WhoIsInside } from './who-is-inside';
export { zoneTool } from './zone-tool';
