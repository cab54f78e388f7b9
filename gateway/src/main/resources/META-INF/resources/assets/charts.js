// Draws the charts of io.tailwater.display with ECharts. Tooltips are drawn on the canvas, so no text becomes markup.
const LIBRARY = '/_static/echarts/6.0.0/dist/echarts.min.js';
const DAY = 86_400_000;
const MANY = 2_000;
const INK = '#39434d';
const GAP = { name: 'No value', color: '#c9d0d6' };
let library;

/** Days lie on a layer under the tooltip's, so that a move of the pointer does not draw decades of them again. */
const layerOf = (chart) => (chart.x.scale === 'DATE' ? -1 : 0);

function loadLibrary() {
  library ??= new Promise((loaded) => {
    document.head.append(Object.assign(document.createElement('script'), { src: LIBRARY, onload: loaded }));
  });
  return library;
}

function number(value) {
  const size = Math.abs(value);
  if (size >= 1e9 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(3)).toExponential();
  return value.toLocaleString('en-US', size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 5 });
}

function shown(axis, value) {
  if (axis.scale === 'DATE') return new Date(value).toISOString().slice(0, 10);
  if (axis.scale === 'CATEGORY') return axis.categories[value];
  if (axis.zero_at && value < 1.001 * axis.zero_at) return '0';
  return axis.scale === 'WHOLE' ? String(value) : number(value);
}

/** Every mark has its year, since a zoomed axis may not reach a first of January. */
function dateLabel(time) {
  const date = new Date(time);
  const day = date.getUTCDate() > 1 ? 'numeric' : undefined;
  const month = day || date.getUTCMonth() > 0 ? 'short' : undefined;
  return date.toLocaleDateString('en-US', { timeZone: 'UTC', year: 'numeric', month, day });
}

function position(axis, value) {
  if (value !== null && axis.zero_at) return Math.max(value, axis.zero_at);
  if (value === null || (axis.scale === 'LOG' && value <= 0)) return null;
  return axis.scale === 'DATE' ? value * DAY : value;
}

/** Every category is labeled where there is room, and otherwise as many as fit. */
function categoryLabels({ categories }, width) {
  const rotate = categories.join('').length > Math.min(50, width / 10) ? 45 : 0;
  return { rotate, interval: categories.length > width / 15 ? 'auto' : 0 };
}

function axisOption(axis, across, withBars) {
  const type = { DATE: 'time', LOG: 'log', CATEGORY: 'category' }[axis.scale] ?? 'value';
  const option = {
    type,
    name: axis.label.replace('m3', 'm³'),
    nameLocation: 'middle',
    nameGap: across ? 28 : 14,
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { onZero: false },
    axisLabel: { color: INK, hideOverlap: true },
    splitLine: { show: !across && type !== 'category', lineStyle: { color: '#e8ecf0' } },
    scale: across || !withBars,
  };
  if (type === 'category') {
    option.data = axis.categories;
    Object.assign(option.axisLabel, { interval: axis.categories.length > 70 ? 'auto' : 0, hideOverlap: false });
  } else if (type === 'time') {
    Object.assign(option.axisLabel, { formatter: dateLabel, padding: [0, 6] });
    option.minInterval = DAY;
    option.axisPointer = { triggerEmphasis: false };
  } else {
    option.axisLabel.formatter = (value) => shown(axis, value);
    option.minInterval = axis.scale === 'WHOLE' ? 1 : 0;
    if (axis.zero_at) option.min = axis.zero_at;
  }
  return option;
}

function band(common, chart, series, up) {
  const side = (values) => series.x.map((x, i) => [position(chart.x, x), values[i]]).filter(([, y]) => y !== null);
  const corners = [...side(series.y), ...side(series.z).reverse()];
  const floor = Math.min(...corners.map(([, y]) => y).filter((y) => position(up, y) !== null));
  const data = corners.map(([x, y]) => [x, position(up, y) ?? floor]);
  const renderItem = (item, api) =>
    item.dataIndexInside === 0
      ? { type: 'polygon', shape: { points: data.map(api.coord) }, style: { fill: common.color, opacity: 0.15 } }
      : undefined;
  return { ...common, type: 'custom', data, renderItem, clip: true, silent: true, tooltip: { show: false } };
}

function cells(common, chart, series, colors) {
  const data = series.shades
    .map((shade, i) => ({
      value: [series.x[i], series.y[i], series.z[i]],
      itemStyle: { color: echarts.color.modifyAlpha(colors[shade > 0 ? 0 : 1], Math.abs(shade)) },
      label: { color: Math.abs(shade) > 0.7 ? '#fff' : '#111' },
    }))
    .filter((cell, i) => series.shades[i] !== 0);
  const formatter = ({ value }) => number(Number(value[2].toPrecision(2)));
  const label = { show: chart.x.categories.length <= 14, fontSize: 10, formatter };
  return { ...common, type: 'heatmap', data, label, itemStyle: { borderColor: '#fff', borderWidth: 1 } };
}

function seriesOption(chart, series, color, colors) {
  const up = series.on_right ? chart.right : chart.y;
  const common = { name: series.name, color, yAxisIndex: series.on_right ? 1 : 0, zlevel: layerOf(chart), emphasis: { disabled: true } };
  if (series.mark === 'BAND') return band(common, chart, series, up);
  if (series.mark === 'CELLS') return cells(common, chart, series, colors);
  const data = series.x.map((x, i) => [position(chart.x, x), position(up, series.y[i])]);
  const many = data.length > MANY || chart.x.scale === 'DATE';
  if (series.mark === 'BARS') return { ...common, type: 'bar', data, barMaxWidth: 48, barMinWidth: 1, barGap: 0 };
  if (series.mark === 'POINTS') {
    const alone = data.length === 1 && !many;
    const symbolSize = alone ? 14 : data.length > 200 || many ? 4 : 8;
    const itemStyle = { opacity: alone ? 1 : 0.7 };
    return { ...common, type: 'scatter', data, symbolSize, large: data.length > MANY, itemStyle, z: alone || many ? 4 : 1 };
  }
  const lineStyle = { width: many ? 1.2 : 2, type: series.mark === 'GUIDE' ? 'dashed' : 'solid' };
  return { ...common, type: 'line', data, lineStyle, showSymbol: data.length === 1, symbol: 'circle', z: 3 };
}

/** The runs of days on which the first series of a hydrograph has no value, each as its first and last. */
function gapsOf(chart) {
  const gaps = [];
  if (chart.x.scale !== 'DATE') return gaps;
  const { x, y } = chart.series[0];
  for (const day of x.filter((each, i) => y[i] === null)) {
    if (gaps.at(-1)?.[1] === day - 1) gaps.at(-1)[1] = day;
    else gaps.push([day, day]);
  }
  return gaps;
}

/** The border keeps a gap of one day in view among decades. */
function shading(gaps) {
  const data = gaps.map(([first, last]) => [{ xAxis: (first - 0.5) * DAY }, { xAxis: (last + 0.5) * DAY }]);
  const itemStyle = { color: GAP.color, borderColor: GAP.color, borderWidth: 1, opacity: 0.7 };
  return { ...GAP, type: 'line', data: [], markArea: { silent: true, data, itemStyle } };
}

function legendOf(chart) {
  return [...new Set(chart.series.map(({ name }) => name)), ...(gapsOf(chart).length ? [GAP.name] : [])];
}

/** The day under the pointer: the value of each line, and the name of each mark that the day has. */
function dayText(chart, found) {
  const day = Math.round(found[0].axisValue / DAY);
  const unit = chart.y.label.match(/\(([^(]*)\)$/)?.[1].replace('m3', 'm³') ?? '';
  const lines = chart.series.flatMap(({ name, mark, x, y }) => {
    const value = y[x.indexOf(day)];
    if (value === undefined) return [];
    return mark === 'POINTS' ? name : `${name}: ${value === null ? 'no value' : `${number(value)} ${unit}`}`;
  });
  return [shown(chart.x, day * DAY), ...lines].join('\n').replace(/[{}|]/g, ' ');
}

function tooltip(chart) {
  const common = { renderMode: 'richText', confine: true };
  if (chart.x.scale === 'DATE') return { ...common, trigger: 'axis', formatter: (found) => dayText(chart, found) };
  const byLine = chart.series.every(({ mark }) => mark !== 'POINTS' && mark !== 'CELLS');
  const line = ({ seriesIndex, seriesName, value }) => {
    const up = chart.series[seriesIndex].on_right ? chart.right : chart.y;
    const text = value.length > 2 ? `${shown(up, value[1])}: ${number(value[2])}` : `${seriesName}: ${shown(up, value[1])}`;
    return text.replace(/[{}|]/g, ' ');
  };
  const formatter = (found) => {
    const items = [found].flat().filter(({ value }) => value?.[1] != null);
    return items.length ? [`${chart.x.label}: ${shown(chart.x, items[0].value[0])}`, ...items.map(line)].join('\n') : '';
  };
  return { ...common, trigger: byLine ? 'axis' : 'item', formatter };
}

function chartOption(chart, colors) {
  const names = legendOf(chart);
  const gaps = gapsOf(chart);
  const has = (wanted, onRight) => chart.series.some(({ mark, on_right }) => mark === wanted && on_right === onRight);
  const zoomed = chart.x.scale === 'DATE';
  const xAxis = axisOption(chart.x, true, false);
  const yAxis = [{ ...axisOption(chart.y, false, has('BARS', false)), inverse: has('CELLS', false), zlevel: layerOf(chart) }];
  if (chart.right) yAxis.push({ ...axisOption(chart.right, false, has('BARS', true)), splitLine: { show: false } });
  if (zoomed) Object.assign(xAxis, { min: (chart.series[0].x[0] - 0.5) * DAY, max: (chart.series[0].x.at(-1) + 0.5) * DAY });
  if (chart.x.scale === 'WHOLE') {
    const room = chart.series.some(({ mark }) => mark === 'BARS' || mark === 'POINTS') ? 1 : 0;
    Object.assign(xAxis, { min: ({ min }) => Math.floor(min) - room, max: ({ max }) => Math.ceil(max) + room });
    if (room) Object.assign(xAxis.axisLabel, { showMinLabel: false, showMaxLabel: false });
  }
  return {
    animation: false,
    useUTC: true,
    backgroundColor: '#fff',
    grid: { left: 10, right: 18, bottom: zoomed ? 46 : 6, outerBoundsMode: 'same' },
    legend: { show: names.length > 1, top: 0, left: 0, data: names, icon: 'roundRect', itemWidth: 14, itemHeight: 10 },
    tooltip: tooltip(chart),
    visualMap: has('CELLS', false) ? { show: false } : undefined,
    dataZoom: zoomed
      ? [
          { type: 'inside', filterMode: 'none', minValueSpan: 7 * DAY, zoomOnMouseWheel: 'ctrl', preventDefaultMouseMove: false },
          { type: 'slider', filterMode: 'none', minValueSpan: 7 * DAY, bottom: 10, height: 22, showDataShadow: false, showDetail: false },
        ]
      : [],
    xAxis,
    yAxis,
    series: [
      ...chart.series.map((each) => seriesOption(chart, each, colors[names.indexOf(each.name) % colors.length], colors)),
      ...(gaps.length ? [shading(gaps)] : []),
    ],
  };
}

/** Plus and minus zoom a hydrograph, and the arrows move along it. */
function zoomByKeys(canvas, plot) {
  canvas.tabIndex = 0;
  canvas.title = 'Zoom with the slider, or with Ctrl and the wheel, or with the keys + and -. The arrows move.';
  canvas.addEventListener('keydown', (event) => {
    const moves = { '+': [1, -1], '=': [1, -1], '-': [-2, 2], ArrowLeft: [-1, -1], ArrowRight: [1, 1] }[event.key];
    if (!moves || event.ctrlKey || event.altKey) return;
    const { start, end } = plot.getOption().dataZoom[0];
    const [from, to] = [start, end].map((edge, i) => Math.min(100, Math.max(0, edge + (moves[i] * (end - start)) / 4)));
    plot.dispatchAction({ type: 'dataZoom', start: from, end: to });
    event.preventDefault();
  });
}

function legendRows(chart, width) {
  const names = legendOf(chart);
  const length = names.reduce((sum, name) => sum + 36 + 7 * name.length, 0);
  return names.length < 2 ? 0 : Math.ceil((length * (length > width ? 1.15 : 1)) / width);
}

/** Sets the height of a chart for the rows of its legend, and gives the options that depend on its width. */
function fitWidth(canvas, chart) {
  const rows = legendRows(chart, canvas.clientWidth);
  canvas.style.height = `${(chart.x.categories.length > 14 ? 420 : 340) + 22 * rows}px`;
  const axisLabel = chart.x.scale === 'CATEGORY' ? categoryLabels(chart.x, canvas.clientWidth) : {};
  return { grid: { top: 14 + 22 * rows }, xAxis: { axisLabel } };
}

/** Draws each chart that is in view and not yet drawn. */
export async function drawCharts(exhibitOf) {
  if (!document.querySelector('figure.chart')) return;
  await loadLibrary();
  for (const figure of document.querySelectorAll('figure.chart:not(.drawn)')) {
    const canvas = figure.querySelector('.canvas');
    if (!canvas.clientWidth || figure.closest('details:not([open])')) continue;
    const chart = exhibitOf(figure);
    const fitted = fitWidth(canvas, chart);
    const plot = echarts.init(canvas);
    plot.setOption(echarts.util.merge(chartOption(chart, figure.dataset.colors.split(' ')), fitted, true));
    if (chart.x.scale === 'DATE') zoomByKeys(canvas, plot);
    new ResizeObserver(() => {
      if (!canvas.isConnected) {
        plot.dispose();
      } else if (canvas.clientWidth && canvas.clientWidth !== plot.getWidth()) {
        plot.setOption(fitWidth(canvas, chart));
        plot.resize();
      }
    }).observe(canvas);
    figure.classList.add('drawn');
  }
}

export function imageOf(figure) {
  return echarts.getInstanceByDom(figure.querySelector('.canvas')).getDataURL({ pixelRatio: 2, excludeComponents: ['dataZoom'] });
}
