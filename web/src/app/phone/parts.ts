/** All that only a phone shows. It is one script, which a desk never loads. */
export { Composer } from './composer';
export { Menu } from './menu';
export { StepBar } from './step-bar';
