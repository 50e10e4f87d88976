/** Props that React handles itself. */
export const REACT_PROPS = `
  children dangerouslySetInnerHTML defaultChecked defaultValue key ref suppressContentEditableWarning
  suppressHydrationWarning`;

/** HTML's attributes as React spells them. Most are accepted on any element. */
export const HTML_PROPS = `
  about accept acceptCharset accessKey action allow alt async autoCapitalize autoComplete autoCorrect autoFocus
  autoPlay autoSave blocking border buffered capture cellPadding cellSpacing challenge cite classID className code
  codeBase color cols colSpan content contentEditable contextMenu coords data datatype dateTime decoding default
  defer dir dirName disabled draggable encType enterKeyHint exportParts fetchPriority form formAction formEncType
  formMethod formNoValidate formTarget frameBorder headers height hidden high href hrefLang htmlFor httpEquiv icon
  id importance inert inlist inputMode integrity is isMap itemID itemProp itemRef itemScope itemType keyParams
  keyType kind label lang language list loading low manifest marginHeight marginWidth max maxLength media
  mediaGroup method min minLength multiple name nonce noValidate open optimum part pattern ping placeholder popover
  prefix profile radioGroup readOnly referrerPolicy rel required resource results rev reversed role rows rowSpan
  sandbox scope seamless security selected shape size sizes slot span spellCheck src srcDoc srcLang srcSet start
  step style summary tabIndex target title translate type typeof useMap value vocab width wmode wrap`;

/** SVG's attributes as React spells them. */
export const SVG_PROPS = `
  accentHeight accumulate additive alignmentBaseline alphabetic amplitude arabicForm ascent attributeName
  attributeType azimuth baseFrequency baselineShift baseProfile bbox begin bias by calcMode capHeight clip clipPath
  clipPathUnits clipRule colorInterpolation colorInterpolationFilters colorProfile colorRendering contentScriptType
  contentStyleType cursor cx cy d decelerate descent diffuseConstant direction display divisor dominantBaseline dur
  dx dy edgeMode elevation enableBackground end exponent fillOpacity fillRule filter filterRes filterUnits
  floodColor floodOpacity fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight format fr
  from fx fy g1 g2 glyphName glyphOrientationHorizontal glyphOrientationVertical glyphRef gradientTransform
  gradientUnits hanging horizAdvX horizOriginX ideographic imageRendering in in2 intercept k k1 k2 k3 k4
  kernelMatrix kernelUnitLength kerning keyPoints keySplines keyTimes lengthAdjust letterSpacing lightingColor
  limitingConeAngle local markerEnd markerHeight markerMid markerStart markerUnits markerWidth mask
  maskContentUnits maskUnits mathematical mode numOctaves offset opacity operator order orient orientation origin
  overflow overlinePosition overlineThickness paintOrder panose1 path pathLength patternContentUnits
  patternTransform patternUnits pointerEvents points pointsAtX pointsAtY pointsAtZ preserveAlpha
  preserveAspectRatio primitiveUnits r radius refX refY renderingIntent repeatCount repeatDur requiredExtensions
  requiredFeatures restart result rotate rx ry scale seed shapeRendering slope spacing specularConstant
  specularExponent speed spreadMethod startOffset stdDeviation stemh stemv stitchTiles stopColor stopOpacity
  strikethroughPosition strikethroughThickness string stroke strokeDasharray strokeDashoffset strokeLinecap
  strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth surfaceScale systemLanguage tableValues targetX targetY
  textAnchor textDecoration textLength textRendering to transform transformOrigin u1 u2 underlinePosition
  underlineThickness unicode unicodeBidi unicodeRange unitsPerEm vAlphabetic values vectorEffect version vertAdvY
  vertOriginX vertOriginY vHanging vIdeographic viewTarget visibility vMathematical widths wordSpacing writingMode
  x x1 x2 xChannelSelector xHeight xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle xlinkType
  xmlBase xmlLang xmlns xmlnsXlink xmlSpace y y1 y2 yChannelSelector z zoomAndPan`;

/** Events that any element can handle, without the `on`. */
export const BUBBLING_EVENTS = `
  AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput Blur Change Click CompositionEnd
  CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick Drag DragEnd DragEnter DragExit DragLeave
  DragOver DragStart Drop Focus GotPointerCapture Input Invalid KeyDown KeyPress KeyUp LostPointerCapture MouseDown
  MouseMove MouseOut MouseOver MouseUp Paste PointerCancel PointerDown PointerMove PointerOut PointerOver PointerUp
  Reset Scroll Select Submit TouchCancel TouchEnd TouchMove TouchStart TransitionEnd Wheel`;

/** Events that only `audio` and `video` fire. */
export const MEDIA_EVENTS = `
  Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended LoadedData LoadedMetadata LoadStart Pause
  Play Playing Progress RateChange Resize Seeked Seeking Stalled Suspend TimeUpdate VolumeChange Waiting`;

/** Props that only some elements take, by those elements. */
export const PROPS_BY_TAGS: Readonly<Record<string, string>> = {
  "a area": "download",
  "applet caption col colgroup hr iframe img table tbody td tfoot th thead tr": "align",
  "audio iframe img link picture script source video": "onError",
  "audio image img link script video": "crossOrigin",
  "audio video": "controls controlsList disableRemotePlayback loop muted preload",
  "col colgroup tbody td tfoot th thead tr": "valign",
  dialog: "closedby onCancel onClose returnValue",
  iframe: "scrolling",
  "iframe img link object picture script source": "onLoad",
  "iframe video": "allowFullScreen mozAllowFullScreen webkitAllowFullScreen",
  input: "checked webkitDirectory webkitdirectory",
  link: "as imageSizes imageSrcSet",
  "marker pattern svg symbol view": "viewBox",
  math: "displaystyle",
  meta: "charSet charset property",
  script: "noModule",
  svg: "focusable",
  "td th": "abbr",
  video: "disablePictureInPicture playsInline poster",
  [`altGlyph animate animateColor animateMotion animateTransform circle ellipse g line marker mask path polygon polyline
  rect set svg symbol text textPath tref tspan use`]: "fill",
};
