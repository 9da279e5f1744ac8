export type TrainingTables = object;
