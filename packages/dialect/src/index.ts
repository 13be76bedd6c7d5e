export type { Host, Language, LaterStage, Printed } from "./language.js";
