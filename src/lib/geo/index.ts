export type { Course } from '../core/travel/course.js';
