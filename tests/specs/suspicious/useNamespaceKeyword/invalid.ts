module Geometry {}
declare module Shapes.Round {}
