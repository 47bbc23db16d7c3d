// Each panel's code, with the libraries that only it needs, loads when the panel is first shown.
import { type ComponentType, lazy } from 'react';

function panel<Name extends string>(name: Name, load: () => Promise<Record<Name, ComponentType>>): ComponentType {
  return lazy<ComponentType>(async () => ({ default: (await load())[name] }));
}

export const MapsPanel = panel('MapsPanel', () => import('../plots/maps/MapsPanel'));
export const CutPanel = panel('CutPanel', () => import('../plots/cut/CutPanel'));
export const DetailsPanel = panel('DetailsPanel', () => import('../figures/DetailsPanel'));
export const ScenePanel = panel('ScenePanel', () => import('../scene/ScenePanel'));
export const AlgorithmView = panel('AlgorithmView', () => import('../algorithm/AlgorithmView'));
export const LessonPanel = panel('LessonPanel', () => import('../lessons/LessonPanel'));
export const LessonStage = panel('LessonStage', () => import('../lessons/LessonStage'));
export const WhatIfPanel = panel('WhatIfPanel', () => import('../whatIf/WhatIfPanel'));
export const ExampleList = panel('ExampleList', () => import('./ExampleList'));
export const ShapeFields = panel('ShapeFields', () => import('../editor/ShapeFields'));
export const FileFields = panel('FileFields', () => import('../editor/FileFields'));
