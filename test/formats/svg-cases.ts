/** Drawings that are easy to get wrong. Each lies within a viewBox of 200 by 100. */
const L = 'd="M0 0h20v10"';

export const cases = {
  'every transform function': `
    <path ${L} transform="translate(10)"/><path ${L} transform="translate(40,10)scale(2 , .5)"/>
    <path ${L} transform="rotate(30 -20 100)"/><path ${L} transform="translate(100 10) skewX(40) skewY(-10)"/>
    <g transform="matrix(-1 .2 0 2 190 30)"><g transform="scale(1.5)"><path ${L}/></g></g>
    <path ${L} transform=" translate(1e1-1e0),translate(0 80) "/>`,
  'rounded rectangles': `
    <rect x="5" y="5" width="40" height="30" rx="10"/><rect x="55" y="5" width="40" height="30" ry="40"/>
    <rect x="105" y="5" width="40" height="30" rx="15" ry="5"/><rect x="155" y="5" width="40" height="30" rx="0" ry="9"/>
    <rect x="5" y="55" width="40" height="30" rx="-3" ry="12"/><rect x="55" y="55" width="80" height="30" rx="50%"/>
    <rect x="150" y="55" width="0" height="30"/>`,
  'ellipses and arcs under a skew': `
    <ellipse cx="30" cy="30" rx="20"/><circle cx="70" cy="30" r="0"/>
    <g transform="translate(90 40) skewX(35) scale(30 -12)"><circle r="1"/><path d="M1 1a1 .7 30 1 0 1 -2"/></g>`,
  'units and percentages': `
    <line x1="1mm" y1="1cm" x2="1in" y2="12pt"/><circle cx="75%" cy="50%" r="10%"/>
    <rect x="2pc" y="60%" width="20%" height="25%"/>
    <g font-size="10"><g style="font-size:150%"><circle cx="7em" cy="3em" r="1em"/></g></g>`,
  'nested viewports': `
    <svg x="5" y="5" width="60" height="30" viewBox="10 10 10 10"><rect x="10" y="10" width="100%" height="100%"/></svg>
    <svg x="70" width="60" height="30" viewBox="0 0 10 10" preserveAspectRatio="none"><circle cx="5" cy="5" r="4"/></svg>
    <svg x="140" y="30" width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="5" cy="5" r="4"/></svg>
    <svg x="10%" y="50%" width="25%"><line x2="100%" y2="30%"/></svg>
    <svg x="40" y="30" transform="scale(2)"><path ${L}/></svg><svg width="0" style="overflow:hidden"><circle r="50"/></svg>`,
  symbols: `
    <symbol id="a" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4"/></symbol>
    <symbol id="b" viewBox="0 0 10 10" width="20" height="20" x="5" y="5"><rect width="10" height="10"/></symbol>
    <symbol id="c"><path ${L}/></symbol>
    <use href="#a" x="5" y="5" width="40" height="20"/><use href="#a"/><use href="#b" x="160"/>
    <use href="#b" x="160" y="50" width="10"/><use href="#c" x="10" y="70" width="5" height="5"/>`,
  'a symbol with a transform, and one that is hidden': `
    <symbol id="a" transform="scale(2)"><path ${L}/></symbol><use href="#a" x="10" y="10"/>
    <symbol id="b" display="none"><path ${L}/></symbol><use href="#b" x="100" y="10"/>`,
  'chains of use': `
    <defs><path id="p" ${L} transform="rotate(20)"/><g id="g"><use href="#p"/><use xlink:href="#p" y="20"/></g>
    <svg id="s" viewBox="0 0 1 1" width="5" height="5"><rect width="1" height="1"/></svg></defs>
    <use href="#g" x="10" y="5" transform="scale(1.5)"/><use href="#later" xlink:href="#p" x="100"/>
    <use href="#s" x="150" y="50" width="30" height="30"/><use href="#missing"/>
    <g transform="translate(0 60)"><circle id="later" cx="20" cy="20" r="9"/></g>`,
  'use of hidden things': `
    <g display="none"><path id="a" ${L}/></g><path id="b" ${L} display="none"/>
    <g visibility="hidden"><path id="c" ${L}/></g>
    <use href="#a" x="10" y="10"/><use href="#b" x="50" y="10"/><use href="#c" x="90" y="10"/>
    <use href="#a" x="130" y="10" visibility="hidden"/><use href="#a" x="10" y="50" style="display:none"/>`,
  'the cascade': `
    <style><![CDATA[
      /* .b { display: none } */ @font-face { font-family: "a}b"; src: url(data:;base64,AA==) }
      .a, #c { display: none } .a.d { display: inline } circle.e { DISPLAY : NONE !important }
      .f { display: none } .f { display: block } g > .g, g .h, .i + circle, .j ~ circle { display: none }
      [data-k^="of"] { display: none } circle:hover { display: none } @media screen { .l { display: none } }
    ]]></style>
    <circle class="x a" cx="10" cy="10" r="5"/><circle class="b" cx="30" cy="10" r="5"/>
    <circle id="c" class="a d" cx="50" cy="10" r="5"/><circle class="a d" cx="70" cy="10" r="5"/>
    <circle class="e" style="display:inline" cx="90" cy="10" r="5"/><circle class="a" style="display:inline" cx="110" cy="10" r="5"/>
    <circle class="f" display="none" cx="130" cy="10" r="5"/><circle data-k="off" cx="150" cy="10" r="5"/>
    <circle class="l" cx="170" cy="10" r="5"/><circle style="fill:red; display : none;" cx="190" cy="10" r="5"/>
    <g><a><circle class="g" cx="10" cy="40" r="5"/><circle class="h" cx="30" cy="40" r="5"/></a><circle class="g" cx="50" cy="40" r="5"/></g>
    <g><circle class="i" cx="10" cy="70" r="5"/><circle cx="30" cy="70" r="5"/><circle class="j" cx="50" cy="70" r="5"/><g/><circle cx="70" cy="70" r="5"/></g>`,
  'selectors on the copies that use makes': `
    <style>defs .a, .outer .b, .inner .c { display: none }</style>
    <defs><circle id="a" class="a" r="5"/><circle id="b" class="b" r="5"/><g id="c" class="inner"><circle class="c" r="5"/><circle r="9"/></g></defs>
    <use href="#a" x="20" y="20"/><g class="outer"><use href="#b" x="60" y="20"/></g><use href="#c" x="100" y="20"/>`,
  visibility: `
    <g visibility="hidden"><circle cx="20" cy="20" r="9"/><circle visibility="visible" cx="50" cy="20" r="9"/></g>
    <g style="display:none"><circle display="inline" cx="80" cy="20" r="9"/></g>`,
  'transforms in CSS': `
    <style>.a { transform: translate(10px, 20%) rotate(.05turn) }</style>
    <path class="a" ${L} transform="scale(9)"/><path ${L} style="transform:none" transform="scale(9)"/>
    <path ${L} style="transform:translate(50, 50)" transform="translate(50 5)"/>
    <path ${L} style="transform:translate(50px 50px)" transform="translate(80 5)"/>
    <path ${L} transform="rotate(180)" transform-origin="center"/>
    <path ${L} style="translate:90px 50px;rotate:30deg;scale:2 1"/>
    <path d="M130 10h30v20" style="transform-box:fill-box;transform-origin:bottom right;transform:rotate(90deg)"/>
    <g style="transform-box:fill-box;transform-origin:50% 50%" transform="rotate(45)"><circle cx="20" cy="70" r="9"/><path d="M40 60v25"/></g>`,
  'geometry in CSS': `
    <style>.a { r: 15px; cx: 30px } .b { d: path("M60 10h40v30") } line { x1: 90px } .c { width: 30 }</style>
    <circle class="a" cy="30" r="2"/><path class="b" ${L}/><line y1="80" x2="50" y2="90"/><rect style="width:30" x="120" y="50" width="5" height="20"/>
    <defs><circle id="d" cy="30" r="5"/></defs><use href="#d" style="x:170px"/><rect class="c" x="120" y="9" width="5" height="20"/>`,
  switch: `
    <switch><foreignObject requiredExtensions="urn:editor" width="1" height="1"/>
      <circle systemLanguage="tlh" cx="20" cy="20" r="9"/><g><circle cx="50" cy="20" r="9"/></g><circle cx="80" cy="20" r="9"/></switch>
    <circle requiredExtensions="" cx="110" cy="20" r="9"/><circle requiredFeatures="urn:any" cx="140" cy="20" r="9"/>`,
  'namespaces and things that are only defined': `
    <s:circle xmlns:s="http://www.w3.org/2000/svg" cx="20" cy="20" r="9"/><circle xmlns="urn:other" cx="50" cy="20" r="9"/>
    <o:g xmlns:o="urn:other"><circle cx="80" cy="20" r="9"/></o:g><unknown><circle cx="110" cy="20" r="9"/></unknown>
    <marker><path ${L}/></marker><mask><path ${L}/></mask><clipPath><path ${L}/></clipPath><pattern><path ${L}/></pattern>
    <path d="M5 80h50"><circle cx="140" cy="20" r="9"/></path>`,
  'commas before commands, and arcs that go nowhere': `
    <path d="M5,5,L25,25,L45,5,zM60,5,h20,"/><path d="M5 60C5 80 25 80 25 60A5 5 0 1 0 25 60S45 80 45 60"/>`,
  'keywords that every property takes': `
    <g style="width:30px;x:5px"><rect x="90" y="5" width="9" height="9" style="width:inherit;x:inherit"/></g>
    <g width="30"><rect y="20" width="9" height="9" style="width:inherit"/></g>
    <rect x="50" y="5" width="9" height="9" style="y:initial;x:revert-layer"/><rect x="70" y="9" width="9" height="9" style="y:unset"/>
    <g transform="translate(20 20)"><path ${L} style="transform:inherit"/></g><circle cx="150" cy="20" r="9" style="all:unset"/>
    <g visibility="hidden"><circle cx="150" cy="60" r="9" style="visibility:initial"/><circle cx="180" cy="60" r="9" style="visibility:revert"/></g>
    <g style="display:contents" transform="scale(2)"><circle cx="90" cy="40" r="9"/><circle cx="20" cy="80" r="9" style="display:contents"/></g>`,
  'values that browsers drop': `
    <rect x="5" y="5" width="9" height="9" style="width:wide;height:-3px;x:auto"/><circle cx="40" cy="10" r="5" style="r:-1px"/>
    <path ${L} transform="translate(60 5)" style="transform:spin(1);d:foo"/><path ${L} transform="translate(90 5)" style="transform:rotate(9deg,2deg,3deg)"/>
    <path d="M60 5h10v5" transform="scale(2)" style="transform-origin:10 10"/><circle cx="170" cy="10" r="5" display="none" style="display:no"/>
    <rect x="null" y="40" width="9" height="9" rx="undefined"/><path d="M30 40h20" transform="translate(NaN,5)"/>
    <svg x="70" y="40" width="60" height="40" viewBox="0 0 20 20" preserveAspectRatio="xmin"><path ${L}/></svg>
    <path d="M0 80h20" style="-webkit-transform:translate(30px)"/>`,
  variables: `
    <style>svg { --off: none; --r: 9px; --again: var(--r); --loop: var(--loop) } .a { display: var(--off) }</style>
    <circle class="a" cx="10" cy="10" r="5"/><circle cx="30" cy="10" r="5" display="var(--off)"/>
    <circle class="a" cx="50" cy="10" r="5" style="--off:inline"/><circle cx="70" cy="10" r="5" style="display:var(--OFF)"/>
    <circle cx="90" cy="10" r="5" style="visibility:var(--loop, var(--unset, hidden))"/><circle cx="120" cy="10" r="2" style="r:var(--again)"/>
    <path ${L} style="transform:translate(var(--r), 40px) var(--turn, rotate(20deg))"/><circle cx="150" cy="10" r="5" style="display:var(--r)"/>
    <defs><circle id="a" cy="70" r="5" style="display:var(--show, none)"/></defs><use href="#a" x="50"/><use href="#a" x="80" style="--show:block"/>`,
  'the font shorthand': `
    <style>.a { font: italic 700 150%/2 "A B", serif } .b { font-size: 5 }</style>
    <g style="font:10px serif"><circle cx="2em" cy="2em" r="1em"/><circle class="a" cx="4em" cy="2em" r="1em"/>
    <circle style="font:20px" cx="10em" cy="2em" r="1em"/><circle style="font-size:5px;font:inherit" cx="14em" cy="2em" r="1em"/>
    <circle font="5px serif" cx="2em" cy="7em" r="1em"/><circle class="b" cx="6em" cy="7em" r="1em"/></g>`,
  'a symbol with a reference point, and a use of negative width': `
    <symbol id="a" refX="9" refY="center"><path ${L}/></symbol><use href="#a" x="20" y="20"/>
    <use href="#a" x="60" y="20" width="-1"/><defs><path id="b" ${L}/></defs><use href="#b" x="100" y="20" width="-1"/>`,
  'packed point lists': `<polygon points="10,10 50-0 30.5.5e2"/><polyline points=" 70 10,90 ,50
    110,10 "/>`,
};

export const svgOf = (body, attributes = 'viewBox="0 0 200 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;
