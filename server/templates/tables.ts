export interface TemplateTables {
  templates: { id: string; agencyId: string; template: string };
}
