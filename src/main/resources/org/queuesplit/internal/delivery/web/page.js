import { acceptFiles } from "./solve-form.js";

acceptFiles();
